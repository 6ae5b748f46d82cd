# Type annotations and array literals (2.3). The spec does not say how an annotation splits into tokens: a lexer may join
# it to its number, or part the colon from the name.
cases:
  - name: on-integer
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "7:i16"
    tokens: [[integer, "7", "7"], [annotation, ":i16", i16]]
    also:
      - tokens: [[integer, "7:i16", "7"]]
      - tokens: [[integer, "7", "7"], [punctuation, ":"], [identifier, i16]]
      - tokens: [[integer, "7", "7"], [operator, ":"], [identifier, i16]]

  - name: on-float
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "300.5:f32"
    tokens: [[float, "300.5", "300.5"], [annotation, ":f32", f32]]
    also:
      - tokens: [[float, "300.5:f32", "300.5"]]
      - tokens: [[float, "300.5", "300.5"], [punctuation, ":"], [identifier, f32]]
      - tokens: [[float, "300.5", "300.5"], [operator, ":"], [identifier, f32]]

  - name: on-hex
    covers: [annotation.number, integer.hex]
    rulings: [annotation-tokens]
    source: "0xAB:u8"
    tokens: [[integer, "0xAB", "171"], [annotation, ":u8", u8]]
    also:
      - tokens: [[integer, "0xAB:u8", "171"]]
      - tokens: [[integer, "0xAB", "171"], [punctuation, ":"], [identifier, u8]]
      - tokens: [[integer, "0xAB", "171"], [operator, ":"], [identifier, u8]]

  - name: after-identifier
    covers: [array.annotation, identifier.form]
    rulings: [annotation-tokens]
    source: "[x:Unit_2]"
    tokens:
      - [punctuation, "["]
      - [identifier, x]
      - [annotation, ":Unit_2", Unit_2]
      - [punctuation, "]"]
    also:
      - tokens: [[punctuation, "["], [identifier, x], [punctuation, ":"], [identifier, Unit_2], [punctuation, "]"]]
      - tokens: [[punctuation, "["], [identifier, x], [operator, ":"], [identifier, Unit_2], [punctuation, "]"]]

  - name: identifier-literal-after-number
    covers: [annotation.number, identifier-literal.form]
    source: "300::u8"
    tokens: [[integer, "300", "300"], [identifier_literal, "::u8", u8]]

  - name: without-name
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "7:"
    tokens: [[integer, "7", "7"]]
    diagnostics: [{code: expected-name, text: ":", or: [{code: unexpected-character, text: ":"}]}]
    also:
      - diagnostics: [{text: "7:"}]
      - tokens: [[integer, "7", "7"], [punctuation, ":"]]
      - tokens: [[integer, "7", "7"], [operator, ":"]]

  - name: spaced-name
    covers: [annotation.number, source.recovery]
    rulings: [annotation-tokens]
    source: "7: i32"
    tokens: [[integer, "7", "7"], [identifier, i32]]
    diagnostics: [{code: expected-name, text: ":", or: [{code: unexpected-character, text: ":"}]}]
    also:
      - diagnostics: [{text: "7: i32"}]
      - tokens: [[integer, "7", "7"], [punctuation, ":"], [identifier, i32]]
      - tokens: [[integer, "7", "7"], [operator, ":"], [identifier, i32]]

  - name: digits-for-name
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "7:32"
    tokens: [[integer, "7", "7"], [integer, "32", "32"]]
    diagnostics: [{code: expected-name, text: ":", or: [{code: unexpected-character, text: ":"}]}]
    also:
      - diagnostics: [{text: "7:32"}]
      - tokens: [[integer, "7", "7"], [punctuation, ":"], [integer, "32", "32"]]
      - tokens: [[integer, "7", "7"], [operator, ":"], [integer, "32", "32"]]

  - name: largest-signed
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "127:i8 32767:i16 2147483647:i32 9223372036854775807:i64"
    tokens:
      - [integer, "127", "127"]
      - [annotation, ":i8", i8]
      - [integer, "32767", "32767"]
      - [annotation, ":i16", i16]
      - [integer, "2147483647", "2147483647"]
      - [annotation, ":i32", i32]
      - [integer, "9223372036854775807", "9223372036854775807"]
      - [annotation, ":i64", i64]
    also:
      - tokens: [
          [integer, "127:i8", "127"], [integer, "32767:i16", "32767"], [integer, "2147483647:i32", "2147483647"],
          [integer, "9223372036854775807:i64", "9223372036854775807"],
        ]
      - tokens: [
          [integer, "127", "127"], [punctuation, ":"], [identifier, i8], [integer, "32767", "32767"],
          [punctuation, ":"], [identifier, i16], [integer, "2147483647", "2147483647"], [punctuation, ":"],
          [identifier, i32], [integer, "9223372036854775807", "9223372036854775807"], [punctuation, ":"],
          [identifier, i64],
        ]
      - tokens: [
          [integer, "127", "127"], [operator, ":"], [identifier, i8], [integer, "32767", "32767"], [operator, ":"],
          [identifier, i16], [integer, "2147483647", "2147483647"], [operator, ":"], [identifier, i32],
          [integer, "9223372036854775807", "9223372036854775807"], [operator, ":"], [identifier, i64],
        ]

  - name: smallest-signed
    covers: [annotation.number]
    rulings: [negative-number, annotation-tokens]
    source: "-128:i8 -32768:i16 -2147483648:i32 -9223372036854775808:i64"
    tokens:
      - [integer, "-128", "-128"]
      - [annotation, ":i8", i8]
      - [integer, "-32768", "-32768"]
      - [annotation, ":i16", i16]
      - [integer, "-2147483648", "-2147483648"]
      - [annotation, ":i32", i32]
      - [integer, "-9223372036854775808", "-9223372036854775808"]
      - [annotation, ":i64", i64]

  - name: unsigned-limits
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "0:u8 255:u8 65535:u16 4294967295:u32"
    tokens:
      - [integer, "0", "0"]
      - [annotation, ":u8", u8]
      - [integer, "255", "255"]
      - [annotation, ":u8", u8]
      - [integer, "65535", "65535"]
      - [annotation, ":u16", u16]
      - [integer, "4294967295", "4294967295"]
      - [annotation, ":u32", u32]
    also:
      - tokens: [
          [integer, "0:u8", "0"], [integer, "255:u8", "255"], [integer, "65535:u16", "65535"],
          [integer, "4294967295:u32", "4294967295"],
        ]
      - tokens: [
          [integer, "0", "0"], [punctuation, ":"], [identifier, u8], [integer, "255", "255"], [punctuation, ":"],
          [identifier, u8], [integer, "65535", "65535"], [punctuation, ":"], [identifier, u16],
          [integer, "4294967295", "4294967295"], [punctuation, ":"], [identifier, u32],
        ]
      - tokens: [
          [integer, "0", "0"], [operator, ":"], [identifier, u8], [integer, "255", "255"], [operator, ":"],
          [identifier, u8], [integer, "65535", "65535"], [operator, ":"], [identifier, u16],
          [integer, "4294967295", "4294967295"], [operator, ":"], [identifier, u32],
        ]

  - name: largest-u64
    covers: [annotation.number]
    rulings: [integer-range, annotation-tokens]
    source: "18446744073709551615:u64"
    tokens: [[integer, "18446744073709551615", "18446744073709551615"], [annotation, ":u64", u64]]

  - name: just-past-i8
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "128:i8"
    tokens: [[integer, "128", "128"], [annotation, ":i8", i8]]
    also:
      - tokens: [[integer, "128", "-128"], [annotation, ":i8", i8]]
      - diagnostics: [{text: "128:i8"}]
      - tokens: [[integer, "128", "128"]]
        diagnostics: [{text: ":i8"}]
      - tokens: [[integer, "128:i8", "128"]]
      - tokens: [[integer, "128", "128"], [punctuation, ":"], [identifier, i8]]
      - tokens: [[integer, "128", "128"], [operator, ":"], [identifier, i8]]
      - tokens: [[integer, "128:i8", "-128"]]

  - name: just-past-i16
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "32768:i16"
    tokens: [[integer, "32768", "32768"], [annotation, ":i16", i16]]

  - name: just-past-i32
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "2147483648:i32"
    tokens: [[integer, "2147483648", "2147483648"], [annotation, ":i32", i32]]

  - name: just-past-i64
    covers: [annotation.number]
    rulings: [annotation-range, integer-range, annotation-tokens]
    source: "9223372036854775808:i64"
    tokens: [[integer, "9223372036854775808", "9223372036854775808"], [annotation, ":i64", i64]]

  - name: just-past-u8
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "256:u8"
    tokens: [[integer, "256", "256"], [annotation, ":u8", u8]]

  - name: just-past-u16
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "65536:u16"
    tokens: [[integer, "65536", "65536"], [annotation, ":u16", u16]]

  - name: just-past-u32
    covers: [annotation.number]
    rulings: [annotation-range, annotation-tokens]
    source: "4294967296:u32"
    tokens: [[integer, "4294967296", "4294967296"], [annotation, ":u32", u32]]

  - name: just-below-i8
    covers: [annotation.number]
    rulings: [annotation-range, negative-number, annotation-tokens]
    source: "-129:i8"
    tokens: [[integer, "-129", "-129"], [annotation, ":i8", i8]]

  - name: just-below-u64
    covers: [annotation.number]
    rulings: [annotation-range, negative-number, annotation-tokens]
    source: "-1:u64"
    tokens: [[integer, "-1", "-1"], [annotation, ":u64", u64]]

  - name: other-types-have-no-range
    covers: [annotation.number]
    rulings: [annotation-tokens]
    source: "300:f32 300:u8x 300:i80"
    tokens:
      - [integer, "300", "300"]
      - [annotation, ":f32", f32]
      - [integer, "300", "300"]
      - [annotation, ":u8x", u8x]
      - [integer, "300", "300"]
      - [annotation, ":i80", i80]

  - name: array
    covers: [array.brackets]
    source: "[4 8 15]"
    tokens:
      - [punctuation, "["]
      - [integer, "4", "4"]
      - [integer, "8", "8"]
      - [integer, "15", "15"]
      - [punctuation, "]"]

  - name: nested-arrays
    covers: [array.brackets]
    source: "[[0.5][]]"
    tokens:
      - [punctuation, "["]
      - [punctuation, "["]
      - [float, "0.5", "0.5"]
      - [punctuation, "]"]
      - [punctuation, "["]
      - [punctuation, "]"]
      - [punctuation, "]"]

  # The annotation is the array's, so the range of the last element is not in question.
  - name: typed-array
    covers: [array.annotation]
    rulings: [annotation-tokens]
    source: "[7 300 :u8]"
    tokens:
      - [punctuation, "["]
      - [integer, "7", "7"]
      - [integer, "300", "300"]
      - [annotation, ":u8", u8]
      - [punctuation, "]"]
    also:
      - tokens: [
          [punctuation, "["], [integer, "7", "7"], [integer, "300", "300"], [punctuation, ":"], [identifier, u8],
          [punctuation, "]"],
        ]
      - tokens: [
          [punctuation, "["], [integer, "7", "7"], [integer, "300", "300"], [operator, ":"], [identifier, u8],
          [punctuation, "]"],
        ]

  - name: array-of-structs
    covers: [array.structs, array.annotation]
    rulings: [annotation-tokens]
    source: "[{0 9}{} :Span]"
    tokens:
      - [punctuation, "["]
      - [punctuation, "{"]
      - [integer, "0", "0"]
      - [integer, "9", "9"]
      - [punctuation, "}"]
      - [punctuation, "{"]
      - [punctuation, "}"]
      - [annotation, ":Span", Span]
      - [punctuation, "]"]
    also:
      - tokens: [
          [punctuation, "["], [punctuation, "{"], [integer, "0", "0"], [integer, "9", "9"], [punctuation, "}"],
          [punctuation, "{"], [punctuation, "}"], [punctuation, ":"], [identifier, Span], [punctuation, "]"],
        ]
      - tokens: [
          [punctuation, "["], [punctuation, "{"], [integer, "0", "0"], [integer, "9", "9"], [punctuation, "}"],
          [punctuation, "{"], [punctuation, "}"], [operator, ":"], [identifier, Span], [punctuation, "]"],
        ]

  - name: array-takes-no-commas
    covers: [array.brackets, source.stray]
    rulings: [other-symbols]
    source: "[1, 2]"
    tokens:
      - [punctuation, "["]
      - [integer, "1", "1"]
      - [integer, "2", "2"]
      - [punctuation, "]"]
    diagnostics: [{code: unexpected-character, text: ","}]
    also:
      - tokens: [[punctuation, "["], [integer, "1", "1"], [punctuation, ","], [integer, "2", "2"], [punctuation, "]"]]
      - tokens: [[punctuation, "["], [integer, "1", "1"], [operator, ","], [integer, "2", "2"], [punctuation, "]"]]

  - name: boolean-as-type-name
    covers: [annotation.number, boolean.words]
    rulings: [boolean-as-name, annotation-tokens]
    source: "1:true 0:false"
    tokens: [[integer, "1", "1"], [annotation, ":true", "true"], [integer, "0", "0"], [annotation, ":false", "false"]]
    also:
      - diagnostics: [{text: "1:true"}]
      - tokens: [[integer, "1:true", "1"], [integer, "0:false", "0"]]
      - tokens: [
          [integer, "1", "1"], [punctuation, ":"], [boolean, "true"], [integer, "0", "0"], [punctuation, ":"],
          [boolean, "false"],
        ]
      - tokens: [
          [integer, "1", "1"], [operator, ":"], [boolean, "true"], [integer, "0", "0"], [operator, ":"],
          [boolean, "false"],
        ]
