# Programs of the same shapes as section 9's examples, and a longer one.
# The other lawful outcomes put the same semicolon on a line break, since the spec does not say where it lies.
cases:
  - name: two-declarations
    covers: [asi.insert, asi.keywords]
    rulings: [semicolon-place]
    source: |-
      let width = 80
      let height = 24
    tokens: [
      [keyword, let], [identifier, width], [punctuation, "="], [integer, "80", "80"], [punctuation, ""], [keyword, let],
      [identifier, height], [punctuation, "="], [integer, "24", "24"],
    ]
    also:
      - tokens: [
          [keyword, let], [identifier, width], [punctuation, "="], [integer, "80", "80"], [punctuation, "\n"],
          [keyword, let], [identifier, height], [punctuation, "="], [integer, "24", "24"],
        ]

  - name: semicolons-written-out
    covers: [asi.complete]
    source: |
      let width = 80;
      let height = 24;
    tokens: [
      [keyword, let], [identifier, width], [punctuation, "="], [integer, "80", "80"], [punctuation, ";"],
      [keyword, let], [identifier, height], [punctuation, "="], [integer, "24", "24"], [punctuation, ";"],
    ]

  - name: sum-over-three-lines
    covers: [asi.continues]
    rulings: [semicolon-place]
    source: |-
      let total = rent +
        food +
        fares
      let left = pay - total
    tokens: [
      [keyword, let], [identifier, total], [punctuation, "="], [identifier, rent], [operator, "+"],
      [identifier, food], [operator, "+"],
      [identifier, fares], [punctuation, ""],
      [keyword, let], [identifier, left], [punctuation, "="], [identifier, pay], [operator, "-"], [identifier, total],
    ]
    also:
      - tokens: [
          [keyword, let], [identifier, total], [punctuation, "="], [identifier, rent], [operator, "+"],
          [identifier, food], [operator, "+"],
          [identifier, fares], [punctuation, "\n"],
          [keyword, let], [identifier, left], [punctuation, "="], [identifier, pay], [operator, "-"],
          [identifier, total],
        ]

  - name: pipeline
    covers: [asi.continues]
    rulings: [semicolon-place]
    source: |-
      orders
        |> unpaid
        |> remind
      done
    tokens: [
      [identifier, orders], [operator, "|>"], [identifier, unpaid], [operator, "|>"], [identifier, remind],
      [punctuation, ""], [identifier, done],
    ]
    also:
      - tokens: [
          [identifier, orders], [operator, "|>"], [identifier, unpaid], [operator, "|>"], [identifier, remind],
          [punctuation, "\n"], [identifier, done],
        ]

  # The spec lists `(` both as continuing and as starting a statement. Its example of this very shape has the semicolon.
  - name: arguments-on-the-next-line
    covers: [asi.expressions]
    rulings: [semicolon-place]
    source: |-
      let area = multiply
      (width, height)
    tokens: [
      [keyword, let], [identifier, area], [punctuation, "="], [identifier, multiply], [punctuation, ""],
      [punctuation, "("], [identifier, width], [punctuation, ","], [identifier, height], [punctuation, ")"],
    ]
    also:
      - tokens: [
          [keyword, let], [identifier, area], [punctuation, "="], [identifier, multiply], [punctuation, "\n"],
          [punctuation, "("], [identifier, width], [punctuation, ","], [identifier, height], [punctuation, ")"],
        ]

  - name: arguments-on-the-same-line
    covers: [asi.line-break]
    source: |-
      let area = multiply(width, height)
    tokens: [
      [keyword, let], [identifier, area], [punctuation, "="], [identifier, multiply], [punctuation, "("],
      [identifier, width], [punctuation, ","], [identifier, height], [punctuation, ")"],
    ]

  - name: library
    covers: [token.stream, asi.insert, asi.continues, asi.no-statement]
    rulings: [semicolon-place]
    source: |
      // Lends books, and works out fines in cents.
      import { filter, sum } from "std/list"
      external log: (String) -> Unit = "console.log"

      type Loan = {
        title: String,
        days: Int
      }
      type Notice =
        | Reminder(String)
        | Fine(Int)

      let rec fine = (days) =>
        if days <= 21
        then 0
        else 15 +
          fine(days - 1)

      export let notify = (loan) => {
        let owed = loan
          .days
          |> fine  // may be nothing
        log("Checked " &
          loan.title)
        match owed {
          | 0 => Reminder(loan.title)
          | _ => Fine(owed)
        }
      };
    tokens: [
      [keyword, import], [punctuation, "{"], [identifier, filter], [punctuation, ","], [identifier, sum],
      [punctuation, "}"], [keyword, from], [string, '"std/list"', "std/list"], [punctuation, ""],
      [keyword, external], [identifier, log], [punctuation, ":"], [punctuation, "("], [identifier, String],
      [punctuation, ")"], [operator, "->"], [identifier, Unit], [punctuation, "="],
      [string, '"console.log"', "console.log"], [punctuation, ""],
      [keyword, type], [identifier, Loan], [punctuation, "="], [punctuation, "{"],
      [identifier, title], [punctuation, ":"], [identifier, String], [punctuation, ","],
      [identifier, days], [punctuation, ":"], [identifier, Int],
      [punctuation, "}"], [punctuation, ""],
      [keyword, type], [identifier, Notice], [punctuation, "="],
      [punctuation, "|"], [identifier, Reminder], [punctuation, "("], [identifier, String], [punctuation, ")"],
      [punctuation, "|"], [identifier, Fine], [punctuation, "("], [identifier, Int], [punctuation, ")"],
      [punctuation, ""],
      [keyword, let], [keyword, rec], [identifier, fine], [punctuation, "="], [punctuation, "("], [identifier, days],
      [punctuation, ")"], [operator, "=>"],
      [keyword, if], [identifier, days], [operator, "<="], [integer, "21", "21"],
      [keyword, then], [integer, "0", "0"],
      [keyword, else], [integer, "15", "15"], [operator, "+"],
      [identifier, fine], [punctuation, "("], [identifier, days], [operator, "-"], [integer, "1", "1"],
      [punctuation, ")"], [punctuation, ""],
      [keyword, export], [keyword, let], [identifier, notify], [punctuation, "="], [punctuation, "("],
      [identifier, loan], [punctuation, ")"], [operator, "=>"], [punctuation, "{"],
      [keyword, let], [identifier, owed], [punctuation, "="], [identifier, loan],
      [operator, "."], [identifier, days],
      [operator, "|>"], [identifier, fine], [punctuation, ""],
      [identifier, log], [punctuation, "("], [string, '"Checked "', "Checked "], [operator, "&"],
      [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"], [punctuation, ""],
      [keyword, match], [identifier, owed], [punctuation, "{"],
      [punctuation, "|"], [integer, "0", "0"], [operator, "=>"], [identifier, Reminder], [punctuation, "("],
      [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"],
      [punctuation, "|"], [identifier, _], [operator, "=>"], [identifier, Fine], [punctuation, "("], [identifier, owed],
      [punctuation, ")"],
      [punctuation, "}"],
      [punctuation, "}"], [punctuation, ";"],
    ]
    also:
      - tokens: [
          [keyword, import], [punctuation, "{"], [identifier, filter], [punctuation, ","], [identifier, sum],
          [punctuation, "}"], [keyword, from], [string, '"std/list"', "std/list"], [punctuation, "\n"],
          [keyword, external], [identifier, log], [punctuation, ":"], [punctuation, "("], [identifier, String],
          [punctuation, ")"], [operator, "->"], [identifier, Unit], [punctuation, "="],
          [string, '"console.log"', "console.log"], [punctuation, "\n"],
          [keyword, type], [identifier, Loan], [punctuation, "="], [punctuation, "{"],
          [identifier, title], [punctuation, ":"], [identifier, String], [punctuation, ","],
          [identifier, days], [punctuation, ":"], [identifier, Int],
          [punctuation, "}"], [punctuation, "\n"],
          [keyword, type], [identifier, Notice], [punctuation, "="],
          [punctuation, "|"], [identifier, Reminder], [punctuation, "("], [identifier, String], [punctuation, ")"],
          [punctuation, "|"], [identifier, Fine], [punctuation, "("], [identifier, Int], [punctuation, ")"],
          [punctuation, "\n"],
          [keyword, let], [keyword, rec], [identifier, fine], [punctuation, "="], [punctuation, "("],
          [identifier, days], [punctuation, ")"], [operator, "=>"],
          [keyword, if], [identifier, days], [operator, "<="], [integer, "21", "21"],
          [keyword, then], [integer, "0", "0"],
          [keyword, else], [integer, "15", "15"], [operator, "+"],
          [identifier, fine], [punctuation, "("], [identifier, days], [operator, "-"], [integer, "1", "1"],
          [punctuation, ")"], [punctuation, "\n"],
          [keyword, export], [keyword, let], [identifier, notify], [punctuation, "="], [punctuation, "("],
          [identifier, loan], [punctuation, ")"], [operator, "=>"], [punctuation, "{"],
          [keyword, let], [identifier, owed], [punctuation, "="], [identifier, loan],
          [operator, "."], [identifier, days],
          [operator, "|>"], [identifier, fine], [punctuation, "\n"],
          [identifier, log], [punctuation, "("], [string, '"Checked "', "Checked "], [operator, "&"],
          [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"], [punctuation, "\n"],
          [keyword, match], [identifier, owed], [punctuation, "{"],
          [punctuation, "|"], [integer, "0", "0"], [operator, "=>"], [identifier, Reminder], [punctuation, "("],
          [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"],
          [punctuation, "|"], [identifier, _], [operator, "=>"], [identifier, Fine], [punctuation, "("],
          [identifier, owed], [punctuation, ")"],
          [punctuation, "}"],
          [punctuation, "}"], [punctuation, ";"],
        ]
      - tokens: [
          [keyword, import], [punctuation, "{"], [identifier, filter], [punctuation, ","], [identifier, sum],
          [punctuation, "}"], [keyword, from], [string, '"std/list"', "std/list"], [punctuation, "\n"],
          [keyword, external], [identifier, log], [punctuation, ":"], [punctuation, "("], [identifier, String],
          [punctuation, ")"], [operator, "->"], [identifier, Unit], [punctuation, "="],
          [string, '"console.log"', "console.log"], {kind: punctuation, text: "\n", at: 132},
          [keyword, type], [identifier, Loan], [punctuation, "="], [punctuation, "{"],
          [identifier, title], [punctuation, ":"], [identifier, String], [punctuation, ","],
          [identifier, days], [punctuation, ":"], [identifier, Int],
          [punctuation, "}"], [punctuation, "\n"],
          [keyword, type], [identifier, Notice], [punctuation, "="],
          [punctuation, "|"], [identifier, Reminder], [punctuation, "("], [identifier, String], [punctuation, ")"],
          [punctuation, "|"], [identifier, Fine], [punctuation, "("], [identifier, Int], [punctuation, ")"],
          {kind: punctuation, text: "\n", at: 227},
          [keyword, let], [keyword, rec], [identifier, fine], [punctuation, "="], [punctuation, "("],
          [identifier, days], [punctuation, ")"], [operator, "=>"],
          [keyword, if], [identifier, days], [operator, "<="], [integer, "21", "21"],
          [keyword, then], [integer, "0", "0"],
          [keyword, else], [integer, "15", "15"], [operator, "+"],
          [identifier, fine], [punctuation, "("], [identifier, days], [operator, "-"], [integer, "1", "1"],
          [punctuation, ")"], {kind: punctuation, text: "\n", at: 309},
          [keyword, export], [keyword, let], [identifier, notify], [punctuation, "="], [punctuation, "("],
          [identifier, loan], [punctuation, ")"], [operator, "=>"], [punctuation, "{"],
          [keyword, let], [identifier, owed], [punctuation, "="], [identifier, loan],
          [operator, "."], [identifier, days],
          [operator, "|>"], [identifier, fine], [punctuation, "\n"],
          [identifier, log], [punctuation, "("], [string, '"Checked "', "Checked "], [operator, "&"],
          [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"], [punctuation, "\n"],
          [keyword, match], [identifier, owed], [punctuation, "{"],
          [punctuation, "|"], [integer, "0", "0"], [operator, "=>"], [identifier, Reminder], [punctuation, "("],
          [identifier, loan], [operator, "."], [identifier, title], [punctuation, ")"],
          [punctuation, "|"], [identifier, _], [operator, "=>"], [identifier, Fine], [punctuation, "("],
          [identifier, owed], [punctuation, ")"],
          [punctuation, "}"],
          [punctuation, "}"], [punctuation, ";"],
        ]
