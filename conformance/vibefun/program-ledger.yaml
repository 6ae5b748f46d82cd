# A whole program: types, lists, pipelines and pattern matching.
cases:
  - name: ledger
    covers: [token.stream, newline.preserved]
    source: |
      // A household ledger. Amounts are whole cents.
      import { map, filter, fold } from "std/list"
      import * as Text from "std/text"

      export type Category =
        | Rent
        | Food
        | Travel(String)
        | Other

      export type Entry = {
        day: Int,
        cents: Int,
        category: Category,
        cleared: Bool,
      }

      type Problem = Overdrawn(Int) | BadDay(Int)

      let overdraft = -50_000
      let opening = 1_250_00

      let entries: List<Entry> = [
        { day: 01, cents: -890_00, category: Rent, cleared: true },
        { day: 03, cents: -42_17, category: Food, cleared: true },
        { day: 09, cents: -118_50, category: Travel("Zürich"), cleared: false },
        { day: 25, cents: 2_400_00, category: Other, cleared: true },
      ]

      let label = (category) => match category {
        | Rent => "rent"
        | Food => "food"
        | Travel(city) when city != "" => "trip to \"" & city & "\""
        | Travel(_) => "trip"
        | Other => "other"
      }

      let abs = (n) => if n < 0 then -n else n

      let money: (Int) -> String = (cents) => {
        let sign = if cents >= 0 then "" else "-";
        let whole = Text.fromInt(abs(cents) / 100);
        let part = Text.padLeft(Text.fromInt(abs(cents) % 100), 2, "0");
        sign & "\u20AC" & whole & "." & part
      }

      /* Insertion sort /* stable, */ which suits short inputs. */
      let rec insert = (entry, sorted) => match sorted {
        | [] => [entry]
        | [head, ...rest] when head.day <= entry.day =>
            head :: insert(entry, rest)
        | _ => entry :: sorted
      }
      and sort = (items) => match items {
        | [] => []
        | [head, ...rest] => insert(head, sort(rest))
      }

      let post = (balance, entry) =>
        if entry.day < 1 || entry.day > 31 then
          Err(BadDay(entry.day))
        else if balance + entry.cents < overdraft then
          Err(Overdrawn(entry.day))
        else
          Ok(balance + entry.cents)

      let settle = (items) =>
        items
          |> sort
          |> fold(Ok(opening), (state, entry) => match state {
            | Ok(balance) => post(balance, entry)
            | failed => failed
          })

      let clear = (entry) => { ...entry, cleared: true }
      let pending = filter((entry) => !entry.cleared && entry.cents != 0)
      let clearPending = pending >> map(clear)

      let row = (entry) =>
        Text.fromInt(entry.day) & "\t" &
        label(entry.category) & "\t" &
        money(entry.cents) & "\n"

      let heading = """
      Statement
        day\titem\tamount
      """

      let explain = (problem) => match problem {
        | Overdrawn(day) => "overdrawn on day " & Text.fromInt(day)
        | BadDay(day) => "there\'s no day " & Text.fromInt(day)
      }

      export let statement = (items) => {
        let body = items |> sort |> map(row) |> Text.concat
        let footer = match settle(items) {
          | Ok(balance) when balance == opening => "no change"
          | Ok(balance) => "balance " & money(balance)  // may be negative
          | Err(problem) => explain(problem)
        }
        heading & body & footer
      }

      export let december = statement(entries)
      export let toConfirm = clearPending(entries)
    tokens: [
      [newline, "\n"],
      [keyword, import], [punctuation, "{"], [identifier, map], [punctuation, ","], [identifier, filter], [punctuation, ","], [identifier, fold], [punctuation, "}"], [keyword, from], [string, '"std/list"', "std/list"], [newline, "\n"],
      [keyword, import], [operator, "*"], [keyword, as], [identifier, Text], [keyword, from], [string, '"std/text"', "std/text"], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, type], [identifier, Category], [punctuation, "="], [newline, "\n"],
      [punctuation, "|"], [identifier, Rent], [newline, "\n"],
      [punctuation, "|"], [identifier, Food], [newline, "\n"],
      [punctuation, "|"], [identifier, Travel], [punctuation, "("], [identifier, String], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, Other], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, type], [identifier, Entry], [punctuation, "="], [punctuation, "{"], [newline, "\n"],
      [identifier, day], [punctuation, ":"], [identifier, Int], [punctuation, ","], [newline, "\n"],
      [identifier, cents], [punctuation, ":"], [identifier, Int], [punctuation, ","], [newline, "\n"],
      [identifier, category], [punctuation, ":"], [identifier, Category], [punctuation, ","], [newline, "\n"],
      [identifier, cleared], [punctuation, ":"], [identifier, Bool], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, type], [identifier, Problem], [punctuation, "="], [identifier, Overdrawn], [punctuation, "("], [identifier, Int], [punctuation, ")"], [punctuation, "|"], [identifier, BadDay], [punctuation, "("], [identifier, Int], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, overdraft], [punctuation, "="], [operator, "-"], [integer, "50_000", "50000"], [newline, "\n"],
      [keyword, let], [identifier, opening], [punctuation, "="], [integer, "1_250_00", "125000"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, entries], [punctuation, ":"], [identifier, List], [operator, "<"], [identifier, Entry], [operator, ">"], [punctuation, "="], [punctuation, "["], [newline, "\n"],
      [punctuation, "{"], [identifier, day], [punctuation, ":"], [integer, "01", "1"], [punctuation, ","], [identifier, cents], [punctuation, ":"], [operator, "-"], [integer, "890_00", "89000"], [punctuation, ","], [identifier, category], [punctuation, ":"], [identifier, Rent], [punctuation, ","], [identifier, cleared], [punctuation, ":"], [boolean, "true"], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [punctuation, "{"], [identifier, day], [punctuation, ":"], [integer, "03", "3"], [punctuation, ","], [identifier, cents], [punctuation, ":"], [operator, "-"], [integer, "42_17", "4217"], [punctuation, ","], [identifier, category], [punctuation, ":"], [identifier, Food], [punctuation, ","], [identifier, cleared], [punctuation, ":"], [boolean, "true"], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [punctuation, "{"], [identifier, day], [punctuation, ":"], [integer, "09", "9"], [punctuation, ","], [identifier, cents], [punctuation, ":"], [operator, "-"], [integer, "118_50", "11850"], [punctuation, ","], [identifier, category], [punctuation, ":"], [identifier, Travel], [punctuation, "("], [string, '"Zürich"', "Zürich"], [punctuation, ")"], [punctuation, ","], [identifier, cleared], [punctuation, ":"], [boolean, "false"], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [punctuation, "{"], [identifier, day], [punctuation, ":"], [integer, "25", "25"], [punctuation, ","], [identifier, cents], [punctuation, ":"], [integer, "2_400_00", "240000"], [punctuation, ","], [identifier, category], [punctuation, ":"], [identifier, Other], [punctuation, ","], [identifier, cleared], [punctuation, ":"], [boolean, "true"], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [punctuation, "]"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, label], [punctuation, "="], [punctuation, "("], [identifier, category], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, category], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [identifier, Rent], [operator, "=>"], [string, '"rent"', rent], [newline, "\n"],
      [punctuation, "|"], [identifier, Food], [operator, "=>"], [string, '"food"', food], [newline, "\n"],
      [punctuation, "|"], [identifier, Travel], [punctuation, "("], [identifier, city], [punctuation, ")"], [keyword, when], [identifier, city], [operator, "!="], [string, '""', ""], [operator, "=>"], [string, '"trip to \""', 'trip to "'], [operator, "&"], [identifier, city], [operator, "&"], [string, '"\""', '"'], [newline, "\n"],
      [punctuation, "|"], [identifier, Travel], [punctuation, "("], [identifier, _], [punctuation, ")"], [operator, "=>"], [string, '"trip"', trip], [newline, "\n"],
      [punctuation, "|"], [identifier, Other], [operator, "=>"], [string, '"other"', other], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, abs], [punctuation, "="], [punctuation, "("], [identifier, n], [punctuation, ")"], [operator, "=>"], [keyword, if], [identifier, n], [operator, "<"], [integer, "0", "0"], [keyword, then], [operator, "-"], [identifier, n], [keyword, else], [identifier, n], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, money], [punctuation, ":"], [punctuation, "("], [identifier, Int], [punctuation, ")"], [operator, "->"], [identifier, String], [punctuation, "="], [punctuation, "("], [identifier, cents], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, sign], [punctuation, "="], [keyword, if], [identifier, cents], [operator, ">="], [integer, "0", "0"], [keyword, then], [string, '""', ""], [keyword, else], [string, '"-"', "-"], [punctuation, ";"], [newline, "\n"],
      [keyword, let], [identifier, whole], [punctuation, "="], [identifier, Text], [operator, "."], [identifier, fromInt], [punctuation, "("], [identifier, abs], [punctuation, "("], [identifier, cents], [punctuation, ")"], [operator, "/"], [integer, "100", "100"], [punctuation, ")"], [punctuation, ";"], [newline, "\n"],
      [keyword, let], [identifier, part], [punctuation, "="], [identifier, Text], [operator, "."], [identifier, padLeft], [punctuation, "("], [identifier, Text], [operator, "."], [identifier, fromInt], [punctuation, "("], [identifier, abs], [punctuation, "("], [identifier, cents], [punctuation, ")"], [operator, "%"], [integer, "100", "100"], [punctuation, ")"], [punctuation, ","], [integer, "2", "2"], [punctuation, ","], [string, '"0"', "0"], [punctuation, ")"], [punctuation, ";"], [newline, "\n"],
      [identifier, sign], [operator, "&"], [string, '"\u20AC"', "€"], [operator, "&"], [identifier, whole], [operator, "&"], [string, '"."', "."], [operator, "&"], [identifier, part], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [keyword, rec], [identifier, insert], [punctuation, "="], [punctuation, "("], [identifier, entry], [punctuation, ","], [identifier, sorted], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, sorted], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [punctuation, "["], [punctuation, "]"], [operator, "=>"], [punctuation, "["], [identifier, entry], [punctuation, "]"], [newline, "\n"],
      [punctuation, "|"], [punctuation, "["], [identifier, head], [punctuation, ","], [operator, "..."], [identifier, rest], [punctuation, "]"], [keyword, when], [identifier, head], [operator, "."], [identifier, day], [operator, "<="], [identifier, entry], [operator, "."], [identifier, day], [operator, "=>"], [newline, "\n"],
      [identifier, head], [operator, "::"], [identifier, insert], [punctuation, "("], [identifier, entry], [punctuation, ","], [identifier, rest], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, _], [operator, "=>"], [identifier, entry], [operator, "::"], [identifier, sorted], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, and], [identifier, sort], [punctuation, "="], [punctuation, "("], [identifier, items], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, items], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [punctuation, "["], [punctuation, "]"], [operator, "=>"], [punctuation, "["], [punctuation, "]"], [newline, "\n"],
      [punctuation, "|"], [punctuation, "["], [identifier, head], [punctuation, ","], [operator, "..."], [identifier, rest], [punctuation, "]"], [operator, "=>"], [identifier, insert], [punctuation, "("], [identifier, head], [punctuation, ","], [identifier, sort], [punctuation, "("], [identifier, rest], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, post], [punctuation, "="], [punctuation, "("], [identifier, balance], [punctuation, ","], [identifier, entry], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [keyword, if], [identifier, entry], [operator, "."], [identifier, day], [operator, "<"], [integer, "1", "1"], [operator, "||"], [identifier, entry], [operator, "."], [identifier, day], [operator, ">"], [integer, "31", "31"], [keyword, then], [newline, "\n"],
      [identifier, Err], [punctuation, "("], [identifier, BadDay], [punctuation, "("], [identifier, entry], [operator, "."], [identifier, day], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [keyword, else], [keyword, if], [identifier, balance], [operator, "+"], [identifier, entry], [operator, "."], [identifier, cents], [operator, "<"], [identifier, overdraft], [keyword, then], [newline, "\n"],
      [identifier, Err], [punctuation, "("], [identifier, Overdrawn], [punctuation, "("], [identifier, entry], [operator, "."], [identifier, day], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [keyword, else], [newline, "\n"],
      [identifier, Ok], [punctuation, "("], [identifier, balance], [operator, "+"], [identifier, entry], [operator, "."], [identifier, cents], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, settle], [punctuation, "="], [punctuation, "("], [identifier, items], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [identifier, items], [newline, "\n"],
      [operator, "|>"], [identifier, sort], [newline, "\n"],
      [operator, "|>"], [identifier, fold], [punctuation, "("], [identifier, Ok], [punctuation, "("], [identifier, opening], [punctuation, ")"], [punctuation, ","], [punctuation, "("], [identifier, state], [punctuation, ","], [identifier, entry], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, state], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [identifier, Ok], [punctuation, "("], [identifier, balance], [punctuation, ")"], [operator, "=>"], [identifier, post], [punctuation, "("], [identifier, balance], [punctuation, ","], [identifier, entry], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, failed], [operator, "=>"], [identifier, failed], [newline, "\n"],
      [punctuation, "}"], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, clear], [punctuation, "="], [punctuation, "("], [identifier, entry], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [operator, "..."], [identifier, entry], [punctuation, ","], [identifier, cleared], [punctuation, ":"], [boolean, "true"], [punctuation, "}"], [newline, "\n"],
      [keyword, let], [identifier, pending], [punctuation, "="], [identifier, filter], [punctuation, "("], [punctuation, "("], [identifier, entry], [punctuation, ")"], [operator, "=>"], [operator, "!"], [identifier, entry], [operator, "."], [identifier, cleared], [operator, "&&"], [identifier, entry], [operator, "."], [identifier, cents], [operator, "!="], [integer, "0", "0"], [punctuation, ")"], [newline, "\n"],
      [keyword, let], [identifier, clearPending], [punctuation, "="], [identifier, pending], [operator, ">>"], [identifier, map], [punctuation, "("], [identifier, clear], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, row], [punctuation, "="], [punctuation, "("], [identifier, entry], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [identifier, Text], [operator, "."], [identifier, fromInt], [punctuation, "("], [identifier, entry], [operator, "."], [identifier, day], [punctuation, ")"], [operator, "&"], [string, '"\t"', "\t"], [operator, "&"], [newline, "\n"],
      [identifier, label], [punctuation, "("], [identifier, entry], [operator, "."], [identifier, category], [punctuation, ")"], [operator, "&"], [string, '"\t"', "\t"], [operator, "&"], [newline, "\n"],
      [identifier, money], [punctuation, "("], [identifier, entry], [operator, "."], [identifier, cents], [punctuation, ")"], [operator, "&"], [string, '"\n"', "\n"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, heading], [punctuation, "="], [string, "\"\"\"\nStatement\n  day\\titem\\tamount\n\"\"\"", "\nStatement\n  day\titem\tamount\n"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, explain], [punctuation, "="], [punctuation, "("], [identifier, problem], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, problem], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [identifier, Overdrawn], [punctuation, "("], [identifier, day], [punctuation, ")"], [operator, "=>"], [string, '"overdrawn on day "', "overdrawn on day "], [operator, "&"], [identifier, Text], [operator, "."], [identifier, fromInt], [punctuation, "("], [identifier, day], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, BadDay], [punctuation, "("], [identifier, day], [punctuation, ")"], [operator, "=>"], [string, '"there\''s no day "', "there's no day "], [operator, "&"], [identifier, Text], [operator, "."], [identifier, fromInt], [punctuation, "("], [identifier, day], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, statement], [punctuation, "="], [punctuation, "("], [identifier, items], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, body], [punctuation, "="], [identifier, items], [operator, "|>"], [identifier, sort], [operator, "|>"], [identifier, map], [punctuation, "("], [identifier, row], [punctuation, ")"], [operator, "|>"], [identifier, Text], [operator, "."], [identifier, concat], [newline, "\n"],
      [keyword, let], [identifier, footer], [punctuation, "="], [keyword, match], [identifier, settle], [punctuation, "("], [identifier, items], [punctuation, ")"], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [identifier, Ok], [punctuation, "("], [identifier, balance], [punctuation, ")"], [keyword, when], [identifier, balance], [operator, "=="], [identifier, opening], [operator, "=>"], [string, '"no change"', "no change"], [newline, "\n"],
      [punctuation, "|"], [identifier, Ok], [punctuation, "("], [identifier, balance], [punctuation, ")"], [operator, "=>"], [string, '"balance "', "balance "], [operator, "&"], [identifier, money], [punctuation, "("], [identifier, balance], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, Err], [punctuation, "("], [identifier, problem], [punctuation, ")"], [operator, "=>"], [identifier, explain], [punctuation, "("], [identifier, problem], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, heading], [operator, "&"], [identifier, body], [operator, "&"], [identifier, footer], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, december], [punctuation, "="], [identifier, statement], [punctuation, "("], [identifier, entries], [punctuation, ")"], [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, toConfirm], [punctuation, "="], [identifier, clearPending], [punctuation, "("], [identifier, entries], [punctuation, ")"], [newline, "\n"],
      ]
