# Base prefixes, and faulty integers (operators.md, "Invalid Number Formats"; errors/lexer.md).
cases:
  - name: trailing-separator
    covers: [integer.separators]
    source: "123_"
    diagnostics:
      - {code: VF1100, text: "123_"}

  - name: doubled-separator
    covers: [integer.separators]
    source: "1__000"
    diagnostics:
      - {code: VF1100, text: "1__000"}

  - name: separator-before-letter
    covers: [integer.separators]
    source: "12_px"
    diagnostics:
      - {code: VF1100, text: "12_px"}

  - name: hex-trailing-separator
    covers: [integer.hex, integer.separators]
    source: "0xA_"
    diagnostics:
      - {code: VF1100, text: "0xA_"}

  - name: hex-doubled-separator
    covers: [integer.hex, integer.separators]
    source: "0xA__A"
    diagnostics:
      - {code: VF1100, text: "0xA__A"}

  - name: hex-separator-after-prefix
    covers: [integer.hex, integer.separators]
    source: "0x_A"
    diagnostics:
      - {code: VF1102, text: "0x_A", or: [{code: VF1100, text: "0x_A"}]}

  - name: hex-without-digits
    covers: [integer.hex]
    source: "0x"
    diagnostics:
      - {code: VF1102, text: "0x"}

  - name: binary-trailing-separator
    covers: [integer.binary, integer.separators]
    source: "0b1_"
    diagnostics:
      - {code: VF1100, text: "0b1_"}

  - name: binary-doubled-separator
    covers: [integer.binary, integer.separators]
    source: "0b1__1"
    diagnostics:
      - {code: VF1100, text: "0b1__1"}

  - name: binary-separator-after-prefix
    covers: [integer.binary, integer.separators]
    source: "0b_1"
    diagnostics:
      - {code: VF1101, text: "0b_1", or: [{code: VF1100, text: "0b_1"}]}

  - name: binary-without-digits
    covers: [integer.binary]
    source: "0b"
    diagnostics:
      - {code: VF1101, text: "0b"}

  - name: hex-wrong-first-digit
    covers: [integer.hex, number.wrong-digit]
    source: "0xGHI"
    diagnostics:
      - {code: VF1102, text: "0xGHI"}

  - name: hex-wrong-later-digit
    covers: [integer.hex, number.wrong-digit]
    rulings: [uncoded-number]
    source: "0xfg"
    diagnostics:
      - {code: invalid-number, text: "0xfg"}
    also:
      - diagnostics:
          - {text: "0xfg"}

  - name: binary-wrong-first-digit
    covers: [integer.binary, number.wrong-digit]
    source: "0b2"
    diagnostics:
      - {code: VF1101, text: "0b2"}

  - name: binary-wrong-later-digit
    covers: [integer.binary, number.wrong-digit]
    rulings: [uncoded-number]
    source: "0b1012"
    diagnostics:
      - {code: invalid-number, text: "0b1012"}
    also:
      - diagnostics:
          - {text: "0b1012"}

  - name: binary-with-letter
    covers: [integer.binary, number.wrong-digit]
    rulings: [uncoded-number]
    source: "0b1e1"
    diagnostics:
      - {code: invalid-number, text: "0b1e1"}
    also:
      - diagnostics:
          - {text: "0b1e1"}

  - name: runs-into-letters
    covers: [number.boundary]
    rulings: [number-into-word, uncoded-number]
    source: "12ab"
    diagnostics:
      - {code: invalid-number, text: "12ab"}
    also:
      - diagnostics:
          - {text: "12ab"}
      - tokens: [[integer, "12", "12"], [identifier, ab]]

  - name: runs-into-non-ascii-letter
    covers: [number.boundary]
    rulings: [number-into-word, uncoded-number]
    source: "2π"
    diagnostics:
      - {code: invalid-number, text: "2π"}
    also:
      - diagnostics:
          - {text: "2π"}
      - tokens: [[integer, "2", "2"], [identifier, "π"]]

  - name: prefix-needs-one-zero
    covers: [number.boundary, integer.hex]
    rulings: [number-into-word, uncoded-number]
    source: "00x1 1x1"
    diagnostics:
      - {code: invalid-number, text: "00x1"}
      - {code: invalid-number, text: "1x1"}
    also:
      - diagnostics:
          - {text: "00x1"}
          - {text: "1x1"}
      - tokens: [[integer, "00", "0"], [identifier, x1], [integer, "1", "1"], [identifier, x1]]
    alone:
      - rulings: [number-into-word, uncoded-number]
        source: "00x1"
        diagnostics: [{code: invalid-number, text: "00x1"}]
        also:
          - diagnostics: [{text: "00x1"}]
          - tokens: [[integer, "00", "0"], [identifier, x1]]
      - rulings: [number-into-word, uncoded-number]
        source: "1x1"
        diagnostics: [{code: invalid-number, text: "1x1"}]
        also:
          - diagnostics: [{text: "1x1"}]
          - tokens: [[integer, "1", "1"], [identifier, x1]]

  - name: upper-binary-prefix
    covers: [integer.binary]
    source: "0B11"
    tokens: [[integer, "0B11", "3"]]

  - name: upper-binary-prefix-without-digits
    covers: [integer.binary, error.codes]
    source: "0B"
    diagnostics:
      - {code: VF1101, text: "0B"}

  - name: upper-hex-prefix-without-digits
    covers: [integer.hex, error.codes]
    source: "0X"
    diagnostics:
      - {code: VF1102, text: "0X"}

  - name: no-octal-prefix
    covers: [integer.no-octal]
    rulings: [octal-prefix, uncoded-number]
    source: "0o17"
    diagnostics:
      - {code: invalid-number, text: "0o17"}
    also:
      - diagnostics:
          - {text: "0o17"}
      - tokens: [[integer, "0", "0"], [identifier, o17]]
      - tokens: [[integer, "0o17", "15"]]

  - name: octal-without-digits
    covers: [integer.no-octal, error.codes]
    rulings: [octal-prefix]
    source: "0o"
    diagnostics:
      - {code: VF1103, text: "0o"}
    also:
      - diagnostics:
          - {text: "0o"}
      - tokens: [[integer, "0", "0"], [identifier, o]]

  - name: octal-wrong-first-digit
    covers: [integer.no-octal, error.codes]
    rulings: [octal-prefix]
    source: "0o8"
    diagnostics:
      - {code: VF1103, text: "0o8"}
    also:
      - diagnostics:
          - {text: "0o8"}
      - tokens: [[integer, "0", "0"], [identifier, o8]]

  - name: runs-into-emoji
    covers: [number.boundary]
    rulings: [number-into-word, uncoded-number]
    source: "2🎉"
    diagnostics:
      - {code: invalid-number, text: "2🎉"}
    also:
      - diagnostics:
          - {text: "2🎉"}
      - tokens: [[integer, "2", "2"], [identifier, "🎉"]]
