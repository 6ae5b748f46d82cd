(* A stack as a list. *)
signature STACK = sig
  type 'a stack
  val empty : 'a stack
  val push : 'a * 'a stack -> 'a stack
end

structure Stack = struct
  type 'a stack = 'a list
  exception Empty
  val empty = []
  fun push (x, s) = x :: s
  fun pop [] = raise Empty
    | pop (x :: s) = (x, s)
end
