# Marks, emoji and joiners in names (tokens.md, "Identifiers").
cases:
  - name: mark-without-composed-form
    covers: [identifier.nfc, identifier.continue]
    source: "q\u0301x"
    tokens: [[identifier, "q\u0301x"]]

  - name: spacing-and-enclosing-marks
    covers: [identifier.continue]
    source: "क\u093E a\u20DD"
    tokens: [[identifier, "क\u093E"], [identifier, "a\u20DD"]]

  - name: letter-that-nfc-splits
    covers: [identifier.nfc]
    source: "\u0958"
    tokens: [[identifier, "\u0958", "क\u093C"]]

  - name: mark-blocked-by-its-own-class
    covers: [identifier.nfc]
    source: "a\u0305\u0301"
    tokens: [[identifier, "a\u0305\u0301"]]

  - name: mark-composes-past-a-lower-class
    covers: [identifier.nfc]
    source: "a\u0332\u0301"
    tokens: [[identifier, "a\u0332\u0301", "á\u0332"]]

  - name: emoji
    covers: [identifier.emoji, identifier.continue]
    source: "a🎉b"
    tokens: [[identifier, "a🎉b"]]

  - name: emoji-first
    covers: [identifier.emoji, identifier.start]
    source: "🚀 🚀_2x 🌱🌳"
    tokens: [[identifier, "🚀"], [identifier, "🚀_2x"], [identifier, "🌱🌳"]]

  - name: emoji-below-ffff
    covers: [identifier.emoji]
    source: "⌚ ⚡ a✅ ⭕"
    tokens: [[identifier, "⌚"], [identifier, "⚡"], [identifier, "a✅"], [identifier, "⭕"]]

  - name: emoji-with-skin-tone
    covers: [identifier.emoji]
    source: "👋🏽 🏽"
    tokens: [[identifier, "👋🏽"], [identifier, "🏽"]]

  - name: emoji-with-joiners
    covers: [identifier.emoji, identifier.continue]
    source: "👩\u200D🚀 👨\u200D👩\u200D👧"
    tokens: [[identifier, "👩\u200D🚀"], [identifier, "👨\u200D👩\u200D👧"]]

  - name: flag
    covers: [identifier.emoji]
    source: "🇳🇴"
    tokens: [[identifier, "🇳🇴"]]

  - name: emoji-with-variation-selector
    covers: [identifier.emoji, identifier.continue]
    source: "⭐\uFE0F ⭐\uFE0E"
    tokens: [[identifier, "⭐\uFE0F"], [identifier, "⭐\uFE0E"]]

  - name: joiner-after-letters
    covers: [identifier.continue]
    source: "a\u200Db c\u200D"
    tokens: [[identifier, "a\u200Db"], [identifier, "c\u200D"]]

  - name: mark-after-digit-or-underscore
    covers: [identifier.continue]
    source: "a1\u0301 _\u0301"
    tokens: [[identifier, "a1\u0301"], [identifier, "_\u0301"]]

  - name: emoji-name-is-normalised
    covers: [identifier.emoji, identifier.nfc]
    source: "🎉e\u0301"
    tokens: [[identifier, "🎉e\u0301", "🎉é"]]

  - name: emoji-ends-at-an-operator
    covers: [identifier.emoji, location.columns]
    source: "🍎+🍐"
    tokens: [[identifier, "🍎"], [operator, "+"], [identifier, "🍐"]]

  - name: text-style-symbol
    covers: [identifier.emoji, identifier.start]
    source: "❤"
    diagnostics:
      - {code: VF1400, text: "❤"}

  - name: text-style-symbol-after-letter
    covers: [identifier.emoji, identifier.continue]
    source: "a❤"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: VF1400, text: "❤", or: [{code: VF1400, text: "a❤"}]}

  # The selector asks for the emoji style, but the first character still lacks the property.
  - name: text-style-symbol-with-selector
    covers: [identifier.emoji]
    source: "❤\uFE0F"
    diagnostics:
      - {code: VF1400, text: "❤"}
      - {code: VF1400, text: "\uFE0F"}
    alone:
      - {source: "\uFE0F", diagnostics: [{code: VF1400, text: "\uFE0F"}]}

  - name: text-style-symbol-after-joiner
    covers: [identifier.emoji, identifier.continue]
    source: "🏃\u200D♀"
    tokens: [[identifier, "🏃\u200D"]]
    diagnostics:
      - {code: VF1400, text: "♀", or: [{code: VF1400, text: "🏃\u200D♀"}]}

  - name: copyright-sign
    covers: [identifier.emoji]
    source: "©"
    diagnostics:
      - {code: VF1400, text: "©"}

  # U+1F320 has Emoji_Presentation and U+1F321 does not, so a test by block is not enough.
  - name: text-style-neighbour-of-an-emoji
    covers: [identifier.emoji]
    source: "🌠 🌡"
    tokens: [[identifier, "🌠"]]
    diagnostics:
      - {code: VF1400, text: "🌡"}

  - name: joiner-cannot-start
    covers: [identifier.start]
    source: "\u200Da"
    tokens: [[identifier, a]]
    diagnostics:
      - {code: VF1400, text: "\u200D"}

  - name: no-non-joiner
    covers: [identifier.continue]
    source: "a\u200Cb"
    tokens: [[identifier, a], [identifier, b]]
    diagnostics:
      - {code: VF1400, text: "\u200C", or: [{code: VF1400, text: "a\u200C"}]}

  - name: unassigned-code-point
    covers: [identifier.unicode]
    rulings: [unicode-version]
    source: "\u0378"
    diagnostics:
      - {code: VF1400, text: "\u0378"}
    also:
      - tokens: [[identifier, "\u0378"]]
