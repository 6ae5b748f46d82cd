# Two whole programs. They rest on no ruling, so they have no closures, negative literals or indented prompts.
cases:
  - name: support-desk
    covers: [source.tokens, interpolation.nesting, comment.doc]
    source: |
      // Sorts incoming tickets and drafts a first reply.
      use std::json;
      use std::text::{trim, words};

      const MAX_ATTEMPTS: Int = 4;
      const TOKEN_BUDGET: Int = 120_000;
      const MIN_CONFIDENCE: Float = 0.65;

      connect local {
          url: env("DESK_URL") ?? "http://localhost:8080/v1",
          timeout: 2.5e1,
      }

      hashmap answered: HashMap<String, Array<String>> = HashMap::new();

      /// How soon somebody has to look at a ticket.
      pub enum Urgency {
          Low,
          Normal,
          Outage(String),
      }

      /// What the sorter must answer.
      ///
      /// `confidence` runs from 0 to 1.
      schema Verdict {
          queue: String,
          confidence: Float,
          tags?: Array<String>,
      }

      pub struct Ticket {
          id: Int,
          sender: String,
          body: String,
      }

      tool Orders {
          description: "Looks up an order by its \"ORD-\" number",

          @describe("Returns the state of one order")
          pub fn state(self, number: String) -> Result<String, ToolError> {
              if !number.matches(r#"^ORD-\d{6}$"#) {
                  throw ToolError::new("not an order number: ${number}");
              }
              Ok(store::find(number)?.state ?? "unknown")
          }
      }

      @retry(limit: MAX_ATTEMPTS, factor: 1.5)
      agent Sorter {
          provider: local,
          temperature: 0.0,
          system_prompt: """Name the queue: "billing", "shipping" or "other".""",
          tools: [Orders],
      }

      fn urgency(ticket: Ticket) -> Urgency {
          let mut score = 0;
          for word in ticket.body |> trim() |> words() {
              match word {
                  "down" => return Urgency::Outage("#${ticket.id}"),
                  "urgent" => score += 2,
                  "später" => score -= 1, // German for "later"
                  _ => continue,
              }
          }
          if score >= 2 { Urgency::Normal } else { Urgency::Low }
      }

      pipeline Desk {
          stage sort(ticket: Ticket) -> Verdict {
              let prompt = "From: ${ticket.sender}\n\n${ticket.body}";
              for attempt in 1..=MAX_ATTEMPTS {
                  let verdict = Sorter.ask<Verdict>(prompt).await?;
                  if verdict.confidence > MIN_CONFIDENCE || attempt == MAX_ATTEMPTS {
                      return verdict;
                  }
                  emit("retry", {"ticket": ticket.id, "attempt": attempt});
              }
          }

          stage draft(verdict: Verdict) -> String {
              let tags = verdict.tags ?? [];
              /* The tags are shown only when there are some. */
              "Queued for ${verdict.queue}${if tags.len() != 0 { " (${tags.join(", ")})" } else { "" }} ✅"
          }
      }

      async fn main() {
          let mut spent = 0;
          loop {
              let ticket = await inbox::next();
              if ticket == nil || spent >= TOKEN_BUDGET {
                  break;
              }
              try {
                  let reply = Desk.run(ticket) with { trace: true };
                  answered.get(ticket.sender)?.push(reply.text);
                  spent += reply.tokens as Int;
              } catch error {
                  emit("failed", "\u{26A0} ticket ${ticket.id}:\t${json::encode(error)}");
              }
          }
      }
    tokens: [
      [keyword, use], [identifier, std], [operator, "::"], [identifier, json], [punctuation, ";"],
      [keyword, use], [identifier, std], [operator, "::"], [identifier, text], [operator, "::"], [punctuation, "{"], [identifier, trim], [punctuation, ","], [identifier, words], [punctuation, "}"], [punctuation, ";"],
      [keyword, const], [identifier, MAX_ATTEMPTS], [punctuation, ":"], [identifier, Int], [operator, "="], [integer, "4", "4"], [punctuation, ";"],
      [keyword, const], [identifier, TOKEN_BUDGET], [punctuation, ":"], [identifier, Int], [operator, "="], [integer, "120_000", "120000"], [punctuation, ";"],
      [keyword, const], [identifier, MIN_CONFIDENCE], [punctuation, ":"], [identifier, Float], [operator, "="], [float, "0.65", "0.65"], [punctuation, ";"],
      [keyword, connect], [identifier, local], [punctuation, "{"],
      [identifier, url], [punctuation, ":"], [identifier, env], [punctuation, "("], [string, '"DESK_URL"', "DESK_URL"], [punctuation, ")"], [operator, "??"], [string, '"http://localhost:8080/v1"', "http://localhost:8080/v1"], [punctuation, ","],
      [identifier, timeout], [punctuation, ":"], [float, "2.5e1", "2.5e1"], [punctuation, ","],
      [punctuation, "}"],
      [keyword, hashmap], [identifier, answered], [punctuation, ":"], [identifier, HashMap], [operator, "<"], [identifier, String], [punctuation, ","], [identifier, Array], [operator, "<"], [identifier, String], [operator, ">"], [operator, ">"], [operator, "="], [identifier, HashMap], [operator, "::"], [identifier, new], [punctuation, "("], [punctuation, ")"], [punctuation, ";"],
      [keyword, pub], [keyword, enum], [identifier, Urgency], [punctuation, "{"],
      [identifier, Low], [punctuation, ","],
      [identifier, Normal], [punctuation, ","],
      [identifier, Outage], [punctuation, "("], [identifier, String], [punctuation, ")"], [punctuation, ","],
      [punctuation, "}"],
      [keyword, schema], [identifier, Verdict], [punctuation, "{"],
      [identifier, queue], [punctuation, ":"], [identifier, String], [punctuation, ","],
      [identifier, confidence], [punctuation, ":"], [identifier, Float], [punctuation, ","],
      [identifier, tags], [operator, "?"], [punctuation, ":"], [identifier, Array], [operator, "<"], [identifier, String], [operator, ">"], [punctuation, ","],
      [punctuation, "}"],
      [keyword, pub], [keyword, struct], [identifier, Ticket], [punctuation, "{"],
      [identifier, id], [punctuation, ":"], [identifier, Int], [punctuation, ","],
      [identifier, sender], [punctuation, ":"], [identifier, String], [punctuation, ","],
      [identifier, body], [punctuation, ":"], [identifier, String], [punctuation, ","],
      [punctuation, "}"],
      [keyword, tool], [identifier, Orders], [punctuation, "{"],
      [identifier, description], [punctuation, ":"], [string, '"Looks up an order by its \"ORD-\" number"', 'Looks up an order by its "ORD-" number'], [punctuation, ","],
      [operator, "@"], [identifier, describe], [punctuation, "("], [string, '"Returns the state of one order"', "Returns the state of one order"], [punctuation, ")"],
      [keyword, pub], [keyword, fn], [identifier, state], [punctuation, "("], [keyword, self], [punctuation, ","], [identifier, number], [punctuation, ":"], [identifier, String], [punctuation, ")"], [operator, "->"], [identifier, Result], [operator, "<"], [identifier, String], [punctuation, ","], [identifier, ToolError], [operator, ">"], [punctuation, "{"],
      [keyword, if], [operator, "!"], [identifier, number], [operator, "."], [identifier, matches], [punctuation, "("], [string, 'r#"^ORD-\d{6}$"#', '^ORD-\d{6}$'], [punctuation, ")"], [punctuation, "{"],
      [keyword, throw], [identifier, ToolError], [operator, "::"], [identifier, new], [punctuation, "("], [string_start, '"not an order number: ${', "not an order number: "], [identifier, number], [string_end, '}"', ""], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [identifier, Ok], [punctuation, "("], [identifier, store], [operator, "::"], [identifier, find], [punctuation, "("], [identifier, number], [punctuation, ")"], [operator, "?"], [operator, "."], [identifier, state], [operator, "??"], [string, '"unknown"', "unknown"], [punctuation, ")"],
      [punctuation, "}"],
      [punctuation, "}"],
      [operator, "@"], [identifier, retry], [punctuation, "("], [identifier, limit], [punctuation, ":"], [identifier, MAX_ATTEMPTS], [punctuation, ","], [identifier, factor], [punctuation, ":"], [float, "1.5", "1.5"], [punctuation, ")"],
      [keyword, agent], [identifier, Sorter], [punctuation, "{"],
      [identifier, provider], [punctuation, ":"], [identifier, local], [punctuation, ","],
      [identifier, temperature], [punctuation, ":"], [float, "0.0", "0.0"], [punctuation, ","],
      [identifier, system_prompt], [punctuation, ":"], [string, '"""Name the queue: "billing", "shipping" or "other"."""', 'Name the queue: "billing", "shipping" or "other".'], [punctuation, ","],
      [identifier, tools], [punctuation, ":"], [punctuation, "["], [identifier, Orders], [punctuation, "]"], [punctuation, ","],
      [punctuation, "}"],
      [keyword, fn], [identifier, urgency], [punctuation, "("], [identifier, ticket], [punctuation, ":"], [identifier, Ticket], [punctuation, ")"], [operator, "->"], [identifier, Urgency], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, score], [operator, "="], [integer, "0", "0"], [punctuation, ";"],
      [keyword, for], [identifier, word], [keyword, in], [identifier, ticket], [operator, "."], [identifier, body], [operator, "|>"], [identifier, trim], [punctuation, "("], [punctuation, ")"], [operator, "|>"], [identifier, words], [punctuation, "("], [punctuation, ")"], [punctuation, "{"],
      [keyword, match], [identifier, word], [punctuation, "{"],
      [string, '"down"', "down"], [operator, "=>"], [keyword, return], [identifier, Urgency], [operator, "::"], [identifier, Outage], [punctuation, "("], [string_start, '"#${', "#"], [identifier, ticket], [operator, "."], [identifier, id], [string_end, '}"', ""], [punctuation, ")"], [punctuation, ","],
      [string, '"urgent"', "urgent"], [operator, "=>"], [identifier, score], [operator, "+="], [integer, "2", "2"], [punctuation, ","],
      [string, '"später"', "später"], [operator, "=>"], [identifier, score], [operator, "-="], [integer, "1", "1"], [punctuation, ","],
      [identifier, _], [operator, "=>"], [keyword, continue], [punctuation, ","],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, if], [identifier, score], [operator, ">="], [integer, "2", "2"], [punctuation, "{"], [identifier, Urgency], [operator, "::"], [identifier, Normal], [punctuation, "}"], [keyword, else], [punctuation, "{"], [identifier, Urgency], [operator, "::"], [identifier, Low], [punctuation, "}"],
      [punctuation, "}"],
      [keyword, pipeline], [identifier, Desk], [punctuation, "{"],
      [keyword, stage], [identifier, sort], [punctuation, "("], [identifier, ticket], [punctuation, ":"], [identifier, Ticket], [punctuation, ")"], [operator, "->"], [identifier, Verdict], [punctuation, "{"],
      [keyword, let], [identifier, prompt], [operator, "="], [string_start, '"From: ${', "From: "], [identifier, ticket], [operator, "."], [identifier, sender], [string_middle, '}\n\n${', "\n\n"], [identifier, ticket], [operator, "."], [identifier, body], [string_end, '}"', ""], [punctuation, ";"],
      [keyword, for], [identifier, attempt], [keyword, in], [integer, "1", "1"], [operator, "..="], [identifier, MAX_ATTEMPTS], [punctuation, "{"],
      [keyword, let], [identifier, verdict], [operator, "="], [identifier, Sorter], [operator, "."], [identifier, ask], [operator, "<"], [identifier, Verdict], [operator, ">"], [punctuation, "("], [identifier, prompt], [punctuation, ")"], [operator, "."], [keyword, await], [operator, "?"], [punctuation, ";"],
      [keyword, if], [identifier, verdict], [operator, "."], [identifier, confidence], [operator, ">"], [identifier, MIN_CONFIDENCE], [operator, "||"], [identifier, attempt], [operator, "=="], [identifier, MAX_ATTEMPTS], [punctuation, "{"],
      [keyword, return], [identifier, verdict], [punctuation, ";"],
      [punctuation, "}"],
      [keyword, emit], [punctuation, "("], [string, '"retry"', "retry"], [punctuation, ","], [punctuation, "{"], [string, '"ticket"', "ticket"], [punctuation, ":"], [identifier, ticket], [operator, "."], [identifier, id], [punctuation, ","], [string, '"attempt"', "attempt"], [punctuation, ":"], [identifier, attempt], [punctuation, "}"], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, stage], [identifier, draft], [punctuation, "("], [identifier, verdict], [punctuation, ":"], [identifier, Verdict], [punctuation, ")"], [operator, "->"], [identifier, String], [punctuation, "{"],
      [keyword, let], [identifier, tags], [operator, "="], [identifier, verdict], [operator, "."], [identifier, tags], [operator, "??"], [punctuation, "["], [punctuation, "]"], [punctuation, ";"],
      [string_start, '"Queued for ${', "Queued for "], [identifier, verdict], [operator, "."], [identifier, queue], [string_middle, "}${", ""], [keyword, if], [identifier, tags], [operator, "."], [identifier, len], [punctuation, "("], [punctuation, ")"], [operator, "!="], [integer, "0", "0"], [punctuation, "{"], [string_start, '" (${', " ("], [identifier, tags], [operator, "."], [identifier, join], [punctuation, "("], [string, '", "', ", "], [punctuation, ")"], [string_end, '})"', ")"], [punctuation, "}"], [keyword, else], [punctuation, "{"], [string, '""', ""], [punctuation, "}"], [string_end, '} ✅"', " ✅"],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, async], [keyword, fn], [identifier, main], [punctuation, "("], [punctuation, ")"], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, spent], [operator, "="], [integer, "0", "0"], [punctuation, ";"],
      [keyword, loop], [punctuation, "{"],
      [keyword, let], [identifier, ticket], [operator, "="], [keyword, await], [identifier, inbox], [operator, "::"], [identifier, next], [punctuation, "("], [punctuation, ")"], [punctuation, ";"],
      [keyword, if], [identifier, ticket], [operator, "=="], [keyword, nil], [operator, "||"], [identifier, spent], [operator, ">="], [identifier, TOKEN_BUDGET], [punctuation, "{"],
      [keyword, break], [punctuation, ";"],
      [punctuation, "}"],
      [keyword, try], [punctuation, "{"],
      [keyword, let], [identifier, reply], [operator, "="], [identifier, Desk], [operator, "."], [identifier, run], [punctuation, "("], [identifier, ticket], [punctuation, ")"], [keyword, with], [punctuation, "{"], [identifier, trace], [punctuation, ":"], [keyword, "true"], [punctuation, "}"], [punctuation, ";"],
      [identifier, answered], [operator, "."], [identifier, get], [punctuation, "("], [identifier, ticket], [operator, "."], [identifier, sender], [punctuation, ")"], [operator, "?"], [operator, "."], [identifier, push], [punctuation, "("], [identifier, reply], [operator, "."], [identifier, text], [punctuation, ")"], [punctuation, ";"],
      [identifier, spent], [operator, "+="], [identifier, reply], [operator, "."], [identifier, tokens], [keyword, as], [identifier, Int], [punctuation, ";"],
      [punctuation, "}"], [keyword, catch], [identifier, error], [punctuation, "{"],
      [keyword, emit], [punctuation, "("], [string, '"failed"', "failed"], [punctuation, ","], [string_start, '"\u{26A0} ticket ${', "⚠ ticket "], [identifier, ticket], [operator, "."], [identifier, id], [string_middle, '}:\t${', ":\t"], [identifier, json], [operator, "::"], [identifier, encode], [punctuation, "("], [identifier, error], [punctuation, ")"], [string_end, '}"', ""], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [punctuation, "}"],
      [punctuation, "}"],
    ]
    docs:
      - {kind: item, text: "/// How soon somebody has to look at a ticket.", attached: true}
      - {kind: item, text: "/// What the sorter must answer.", attached: true}
      - {kind: item, text: "///", attached: true}
      - {kind: item, text: "/// `confidence` runs from 0 to 1.", attached: true}

  - name: usage-report
    covers: [source.tokens, raw.form, comment.nesting]
    source: |
      /*
       * Prices a month of model calls and prints a table.
       * /* Rates are in € per million tokens. */
       */
      mod rates;
      use rates::{Rate, lookup};

      type Row = (String, Int, Float);

      const MILLION: Float = 1_000_000.0;
      const EPSILON: Float = 1.0e-9;
      const CACHED: Int = 0b0100;
      const FILE_MODE: Int = 0o640;
      const COLOUR: Int = 0x2F_A8_4C;
      const LINE: String = r#"^(\S+)\s+"([^"]*)"\s+(\d+)$"#;
      const HEADER: String = r##"<a href="#totals">${month} is filled in later</a>"##;

      /// Anything that has a price.
      pub trait Priced {
          fn price(self) -> Float;
      }

      pub struct Call {
          model: String,
          input: Int,
          output: Int,
          flags: Int,
      }

      impl Priced for Call {
          fn price(self) -> Float {
              let rate: Rate = lookup(self.model) ?? Rate::free();
              let mut cost = self.input as Float * rate.input;
              if self.flags / CACHED % 2 == 1 {
                  cost /= 10.0; // cached input costs a tenth
              }
              cost += self.output as Float * rate.output;
              cost / MILLION
          }
      }

      /// Reads one line of the log.
      /// Lines that begin with `#` give `nil`.
      fn parse(line: String) -> Result<Option<Call>, String> {
          if line.len() <= 0 || line.starts_with("#") {
              return Ok(nil);
          }
          match regex::captures(LINE, line) {
              Some(parts) => Ok(Some(Call {
                  model: parts[2],
                  input: parts[3].to_int()?,
                  output: 0,
                  flags: 0x0,
              })),
              None => Err("cannot read \"${line[0..40]}…\""),
          }
      }

      fn clock(total: Int) -> String {
          let mut seconds = total;
          let minutes = seconds / 60;
          seconds %= 60;
          "${minutes}:${if seconds < 10 { "0${seconds}" } else { "${seconds}" }}"
      }

      fn bar(share: Float) -> String {
          let mut left = share;
          let mut drawn = "";
          left *= 20.0;
          while left > EPSILON && drawn.len() < 60 {
              drawn += "\u{2588}";
              left -= 1.0;
          }
          drawn
      }

      fn totals(calls: Array<Call>) -> Array<Row> {
          let mut sums: Map<String, (Int, Float)> = {};
          for call in calls {
              let (count, cost) = sums[call.model] ?? (0, 0.0);
              sums[call.model] = (count + 1, cost + call.price());
          }
          sums |> entries() |> flatten() |> sort(descending: false)
      }

      pub fn main() -> Result<Int, String> {
          let started = time::now();
          let mut calls = [];
          for line in fs::read("logs\\calls.txt")?.split("\r\n") {
              if let Some(call) = parse(line.strip("\0"))? {
                  calls.push(call);
              }
          }
          let rows = totals(calls);
          let all = sum(rows);
          let mut page = HEADER;
          for (model, count, cost) in rows {
              page += "${model}\t${count}×\t€${cost}\t${bar(cost / all)}\n";
          }
          fs::write("report.html", page, FILE_MODE)?;
          emit("done", {"rows": rows.len(), "took": clock(time::now() - started), "refund": -all});
          Ok(0)
      }
    tokens: [
      {kind: keyword, text: mod, at: 106}, [identifier, rates], [punctuation, ";"],
      [keyword, use], [identifier, rates], [operator, "::"], [punctuation, "{"], [identifier, Rate], [punctuation, ","], [identifier, lookup], [punctuation, "}"], [punctuation, ";"],
      [keyword, type], [identifier, Row], [operator, "="], [punctuation, "("], [identifier, String], [punctuation, ","], [identifier, Int], [punctuation, ","], [identifier, Float], [punctuation, ")"], [punctuation, ";"],
      [keyword, const], [identifier, MILLION], [punctuation, ":"], [identifier, Float], [operator, "="], [float, "1_000_000.0", "1000000.0"], [punctuation, ";"],
      [keyword, const], [identifier, EPSILON], [punctuation, ":"], [identifier, Float], [operator, "="], [float, "1.0e-9", "1.0e-9"], [punctuation, ";"],
      [keyword, const], [identifier, CACHED], [punctuation, ":"], [identifier, Int], [operator, "="], [integer, "0b0100", "4"], [punctuation, ";"],
      [keyword, const], [identifier, FILE_MODE], [punctuation, ":"], [identifier, Int], [operator, "="], [integer, "0o640", "416"], [punctuation, ";"],
      [keyword, const], [identifier, COLOUR], [punctuation, ":"], [identifier, Int], [operator, "="], [integer, "0x2F_A8_4C", "3123276"], [punctuation, ";"],
      [keyword, const], [identifier, LINE], [punctuation, ":"], [identifier, String], [operator, "="], [string, 'r#"^(\S+)\s+"([^"]*)"\s+(\d+)$"#', '^(\S+)\s+"([^"]*)"\s+(\d+)$'], [punctuation, ";"],
      [keyword, const], [identifier, HEADER], [punctuation, ":"], [identifier, String], [operator, "="], [string, 'r##"<a href="#totals">${month} is filled in later</a>"##', '<a href="#totals">${month} is filled in later</a>'], [punctuation, ";"],
      [keyword, pub], [keyword, trait], [identifier, Priced], [punctuation, "{"],
      [keyword, fn], [identifier, price], [punctuation, "("], [keyword, self], [punctuation, ")"], [operator, "->"], [identifier, Float], [punctuation, ";"],
      [punctuation, "}"],
      [keyword, pub], [keyword, struct], [identifier, Call], [punctuation, "{"],
      [identifier, model], [punctuation, ":"], [identifier, String], [punctuation, ","],
      [identifier, input], [punctuation, ":"], [identifier, Int], [punctuation, ","],
      [identifier, output], [punctuation, ":"], [identifier, Int], [punctuation, ","],
      [identifier, flags], [punctuation, ":"], [identifier, Int], [punctuation, ","],
      [punctuation, "}"],
      [keyword, impl], [identifier, Priced], [keyword, for], [identifier, Call], [punctuation, "{"],
      [keyword, fn], [identifier, price], [punctuation, "("], [keyword, self], [punctuation, ")"], [operator, "->"], [identifier, Float], [punctuation, "{"],
      [keyword, let], [identifier, rate], [punctuation, ":"], [identifier, Rate], [operator, "="], [identifier, lookup], [punctuation, "("], [keyword, self], [operator, "."], [identifier, model], [punctuation, ")"], [operator, "??"], [identifier, Rate], [operator, "::"], [identifier, free], [punctuation, "("], [punctuation, ")"], [punctuation, ";"],
      [keyword, let], [keyword, mut], [identifier, cost], [operator, "="], [keyword, self], [operator, "."], [identifier, input], [keyword, as], [identifier, Float], [operator, "*"], [identifier, rate], [operator, "."], [identifier, input], [punctuation, ";"],
      [keyword, if], [keyword, self], [operator, "."], [identifier, flags], [operator, "/"], [identifier, CACHED], [operator, "%"], [integer, "2", "2"], [operator, "=="], [integer, "1", "1"], [punctuation, "{"],
      [identifier, cost], [operator, "/="], [float, "10.0", "10.0"], [punctuation, ";"],
      [punctuation, "}"],
      [identifier, cost], [operator, "+="], [keyword, self], [operator, "."], [identifier, output], [keyword, as], [identifier, Float], [operator, "*"], [identifier, rate], [operator, "."], [identifier, output], [punctuation, ";"],
      [identifier, cost], [operator, "/"], [identifier, MILLION],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, fn], [identifier, parse], [punctuation, "("], [identifier, line], [punctuation, ":"], [identifier, String], [punctuation, ")"], [operator, "->"], [identifier, Result], [operator, "<"], [identifier, Option], [operator, "<"], [identifier, Call], [operator, ">"], [punctuation, ","], [identifier, String], [operator, ">"], [punctuation, "{"],
      [keyword, if], [identifier, line], [operator, "."], [identifier, len], [punctuation, "("], [punctuation, ")"], [operator, "<="], [integer, "0", "0"], [operator, "||"], [identifier, line], [operator, "."], [identifier, starts_with], [punctuation, "("], [string, '"#"', "#"], [punctuation, ")"], [punctuation, "{"],
      [keyword, return], [identifier, Ok], [punctuation, "("], [keyword, nil], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [keyword, match], [identifier, regex], [operator, "::"], [identifier, captures], [punctuation, "("], [identifier, LINE], [punctuation, ","], [identifier, line], [punctuation, ")"], [punctuation, "{"],
      [identifier, Some], [punctuation, "("], [identifier, parts], [punctuation, ")"], [operator, "=>"], [identifier, Ok], [punctuation, "("], [identifier, Some], [punctuation, "("], [identifier, Call], [punctuation, "{"],
      [identifier, model], [punctuation, ":"], [identifier, parts], [punctuation, "["], [integer, "2", "2"], [punctuation, "]"], [punctuation, ","],
      [identifier, input], [punctuation, ":"], [identifier, parts], [punctuation, "["], [integer, "3", "3"], [punctuation, "]"], [operator, "."], [identifier, to_int], [punctuation, "("], [punctuation, ")"], [operator, "?"], [punctuation, ","],
      [identifier, output], [punctuation, ":"], [integer, "0", "0"], [punctuation, ","],
      [identifier, flags], [punctuation, ":"], [integer, "0x0", "0"], [punctuation, ","],
      [punctuation, "}"], [punctuation, ")"], [punctuation, ")"], [punctuation, ","],
      [identifier, None], [operator, "=>"], [identifier, Err], [punctuation, "("], [string_start, '"cannot read \"${', 'cannot read "'], [identifier, line], [punctuation, "["], [integer, "0", "0"], [operator, ".."], [integer, "40", "40"], [punctuation, "]"], [string_end, '}…\""', '…"'], [punctuation, ")"], [punctuation, ","],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, fn], [identifier, clock], [punctuation, "("], [identifier, total], [punctuation, ":"], [identifier, Int], [punctuation, ")"], [operator, "->"], [identifier, String], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, seconds], [operator, "="], [identifier, total], [punctuation, ";"],
      [keyword, let], [identifier, minutes], [operator, "="], [identifier, seconds], [operator, "/"], [integer, "60", "60"], [punctuation, ";"],
      [identifier, seconds], [operator, "%="], [integer, "60", "60"], [punctuation, ";"],
      [string_start, '"${', ""], [identifier, minutes], [string_middle, "}:${", ":"], [keyword, if], [identifier, seconds], [operator, "<"], [integer, "10", "10"], [punctuation, "{"], [string_start, '"0${', "0"], [identifier, seconds], [string_end, '}"', ""], [punctuation, "}"], [keyword, else], [punctuation, "{"], [string_start, '"${', ""], [identifier, seconds], [string_end, '}"', ""], [punctuation, "}"], [string_end, '}"', ""],
      [punctuation, "}"],
      [keyword, fn], [identifier, bar], [punctuation, "("], [identifier, share], [punctuation, ":"], [identifier, Float], [punctuation, ")"], [operator, "->"], [identifier, String], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, left], [operator, "="], [identifier, share], [punctuation, ";"],
      [keyword, let], [keyword, mut], [identifier, drawn], [operator, "="], [string, '""', ""], [punctuation, ";"],
      [identifier, left], [operator, "*="], [float, "20.0", "20.0"], [punctuation, ";"],
      [keyword, while], [identifier, left], [operator, ">"], [identifier, EPSILON], [operator, "&&"], [identifier, drawn], [operator, "."], [identifier, len], [punctuation, "("], [punctuation, ")"], [operator, "<"], [integer, "60", "60"], [punctuation, "{"],
      [identifier, drawn], [operator, "+="], [string, '"\u{2588}"', "█"], [punctuation, ";"],
      [identifier, left], [operator, "-="], [float, "1.0", "1.0"], [punctuation, ";"],
      [punctuation, "}"],
      [identifier, drawn],
      [punctuation, "}"],
      [keyword, fn], [identifier, totals], [punctuation, "("], [identifier, calls], [punctuation, ":"], [identifier, Array], [operator, "<"], [identifier, Call], [operator, ">"], [punctuation, ")"], [operator, "->"], [identifier, Array], [operator, "<"], [identifier, Row], [operator, ">"], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, sums], [punctuation, ":"], [identifier, Map], [operator, "<"], [identifier, String], [punctuation, ","], [punctuation, "("], [identifier, Int], [punctuation, ","], [identifier, Float], [punctuation, ")"], [operator, ">"], [operator, "="], [punctuation, "{"], [punctuation, "}"], [punctuation, ";"],
      [keyword, for], [identifier, call], [keyword, in], [identifier, calls], [punctuation, "{"],
      [keyword, let], [punctuation, "("], [identifier, count], [punctuation, ","], [identifier, cost], [punctuation, ")"], [operator, "="], [identifier, sums], [punctuation, "["], [identifier, call], [operator, "."], [identifier, model], [punctuation, "]"], [operator, "??"], [punctuation, "("], [integer, "0", "0"], [punctuation, ","], [float, "0.0", "0.0"], [punctuation, ")"], [punctuation, ";"],
      [identifier, sums], [punctuation, "["], [identifier, call], [operator, "."], [identifier, model], [punctuation, "]"], [operator, "="], [punctuation, "("], [identifier, count], [operator, "+"], [integer, "1", "1"], [punctuation, ","], [identifier, cost], [operator, "+"], [identifier, call], [operator, "."], [identifier, price], [punctuation, "("], [punctuation, ")"], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [identifier, sums], [operator, "|>"], [identifier, entries], [punctuation, "("], [punctuation, ")"], [operator, "|>"], [identifier, flatten], [punctuation, "("], [punctuation, ")"], [operator, "|>"], [identifier, sort], [punctuation, "("], [identifier, descending], [punctuation, ":"], [keyword, "false"], [punctuation, ")"],
      [punctuation, "}"],
      [keyword, pub], [keyword, fn], [identifier, main], [punctuation, "("], [punctuation, ")"], [operator, "->"], [identifier, Result], [operator, "<"], [identifier, Int], [punctuation, ","], [identifier, String], [operator, ">"], [punctuation, "{"],
      [keyword, let], [identifier, started], [operator, "="], [identifier, time], [operator, "::"], [identifier, now], [punctuation, "("], [punctuation, ")"], [punctuation, ";"],
      [keyword, let], [keyword, mut], [identifier, calls], [operator, "="], [punctuation, "["], [punctuation, "]"], [punctuation, ";"],
      [keyword, for], [identifier, line], [keyword, in], [identifier, fs], [operator, "::"], [identifier, read], [punctuation, "("], [string, '"logs\\calls.txt"', 'logs\calls.txt'], [punctuation, ")"], [operator, "?"], [operator, "."], [identifier, split], [punctuation, "("], [string, '"\r\n"', "\r\n"], [punctuation, ")"], [punctuation, "{"],
      [keyword, if], [keyword, let], [identifier, Some], [punctuation, "("], [identifier, call], [punctuation, ")"], [operator, "="], [identifier, parse], [punctuation, "("], [identifier, line], [operator, "."], [identifier, strip], [punctuation, "("], [string, '"\0"', "\0"], [punctuation, ")"], [punctuation, ")"], [operator, "?"], [punctuation, "{"],
      [identifier, calls], [operator, "."], [identifier, push], [punctuation, "("], [identifier, call], [punctuation, ")"], [punctuation, ";"],
      [punctuation, "}"],
      [punctuation, "}"],
      [keyword, let], [identifier, rows], [operator, "="], [identifier, totals], [punctuation, "("], [identifier, calls], [punctuation, ")"], [punctuation, ";"],
      [keyword, let], [identifier, all], [operator, "="], [identifier, sum], [punctuation, "("], [identifier, rows], [punctuation, ")"], [punctuation, ";"],
      [keyword, let], [keyword, mut], [identifier, page], [operator, "="], [identifier, HEADER], [punctuation, ";"],
      [keyword, for], [punctuation, "("], [identifier, model], [punctuation, ","], [identifier, count], [punctuation, ","], [identifier, cost], [punctuation, ")"], [keyword, in], [identifier, rows], [punctuation, "{"],
      [identifier, page], [operator, "+="], [string_start, '"${', ""], [identifier, model], [string_middle, '}\t${', "\t"], [identifier, count], [string_middle, '}×\t€${', "×\t€"], [identifier, cost], [string_middle, '}\t${', "\t"], [identifier, bar], [punctuation, "("], [identifier, cost], [operator, "/"], [identifier, all], [punctuation, ")"], [string_end, '}\n"', "\n"], [punctuation, ";"],
      [punctuation, "}"],
      [identifier, fs], [operator, "::"], [identifier, write], [punctuation, "("], [string, '"report.html"', "report.html"], [punctuation, ","], [identifier, page], [punctuation, ","], [identifier, FILE_MODE], [punctuation, ")"], [operator, "?"], [punctuation, ";"],
      [keyword, emit], [punctuation, "("], [string, '"done"', "done"], [punctuation, ","], [punctuation, "{"], [string, '"rows"', "rows"], [punctuation, ":"], [identifier, rows], [operator, "."], [identifier, len], [punctuation, "("], [punctuation, ")"], [punctuation, ","], [string, '"took"', "took"], [punctuation, ":"], [identifier, clock], [punctuation, "("], [identifier, time], [operator, "::"], [identifier, now], [punctuation, "("], [punctuation, ")"], [operator, "-"], [identifier, started], [punctuation, ")"], [punctuation, ","], [string, '"refund"', "refund"], [punctuation, ":"], [operator, "-"], [identifier, all], [punctuation, "}"], [punctuation, ")"], [punctuation, ";"],
      [identifier, Ok], [punctuation, "("], [integer, "0", "0"], [punctuation, ")"],
      [punctuation, "}"],
    ]
    docs:
      - {kind: item, text: "/// Anything that has a price.", attached: true}
      - {kind: item, text: "/// Reads one line of the log.", attached: true}
      - {kind: item, text: "/// Lines that begin with `#` give `nil`.", attached: true}
