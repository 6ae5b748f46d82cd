# A whole program that declares a model and uses a closure.
cases:
  - name: review-triage
    covers: [source.tokens, keyword.declaration, operator.bar]
    source: |
      // Labels each review, and keeps the ones that need an answer.
      schema Label { mood: String, urgent: Bool }

      model Reader {
          provider: local,
          temperature: 0.2,
      }

      pub async fn triage(reviews: Array<String>) -> Int {
          let mut count = 0;
          for review in reviews |> filter(|text| text != "") {
              let label = Reader.execute(review).await?;
              if label.urgent { emit("answer", review); count += 1; }
          }
          count
      }
    tokens: [
      [keyword, schema], [identifier, Label], [punctuation, "{"], [identifier, mood], [punctuation, ":"],
      [identifier, String], [punctuation, ","], [identifier, urgent], [punctuation, ":"], [identifier, Bool],
      [punctuation, "}"],
      [keyword, model], [identifier, Reader], [punctuation, "{"],
      [identifier, provider], [punctuation, ":"], [identifier, local], [punctuation, ","],
      [identifier, temperature], [punctuation, ":"], [float, "0.2", "0.2"], [punctuation, ","],
      [punctuation, "}"],
      [keyword, pub], [keyword, async], [keyword, fn], [identifier, triage], [punctuation, "("], [identifier, reviews],
      [punctuation, ":"], [identifier, Array], [operator, "<"], [identifier, String], [operator, ">"],
      [punctuation, ")"], [operator, "->"], [identifier, Int], [punctuation, "{"],
      [keyword, let], [keyword, mut], [identifier, count], [operator, "="], [integer, "0", "0"], [punctuation, ";"],
      [keyword, for], [identifier, review], [keyword, in], [identifier, reviews], [operator, "|>"],
      [identifier, filter], [punctuation, "("], [operator, "|"], [identifier, text], [operator, "|"],
      [identifier, text], [operator, "!="], [string, '""', ""], [punctuation, ")"], [punctuation, "{"],
      [keyword, let], [identifier, label], [operator, "="], [identifier, Reader], [operator, "."],
      [identifier, execute], [punctuation, "("], [identifier, review], [punctuation, ")"], [operator, "."],
      [keyword, await], [operator, "?"], [punctuation, ";"],
      [keyword, if], [identifier, label], [operator, "."], [identifier, urgent], [punctuation, "{"], [keyword, emit],
      [punctuation, "("], [string, '"answer"', answer], [punctuation, ","], [identifier, review], [punctuation, ")"],
      [punctuation, ";"], [identifier, count], [operator, "+="], [integer, "1", "1"], [punctuation, ";"],
      [punctuation, "}"],
      [punctuation, "}"],
      [identifier, count],
      [punctuation, "}"],
    ]
