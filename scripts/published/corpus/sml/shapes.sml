datatype shape = Circle of real | Square of real

fun area (Circle r) = 3.14 * r * r
  | area (Square s) = s * s

val () =
  let val total = area (Circle 1.0) + area (Square 2.5)
  in print ("total: " ^ Real.toString total ^ "\n") end
