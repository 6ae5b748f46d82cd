# Whole compilation units. Each row of tokens is one line of the source.
cases:
  - name: stock-ledger
    covers: [token.tooling, token.stream, token.classes, token.location, doc.retained]
    source: |
      //! A stock ledger for a small warehouse.
      //! Quantities are whole units; prices are in cents.
      module depot::ledger

      import core::text as text
      import core::list

      const MAX_BINS: usize = 4_096usize
      const VAT_RATE: f64 = 0.195
      const FRAGILE: u8 = 0b0000_0001u8
      const CHILLED: u8 = 0b0000_0010u8

      /// One kind of article on the shelves.
      public record Article {
          public code: u32,
          public label: string,
          private cents: i64,
          internal flags: u8,
          protected count: i32,
      }

      /// Why a request was turned down.
      public enum Refusal {
          Unknown(u32),
          Short { wanted: i32, held: i32 },
          Closed,
      }

      public behavior Priced {
          procedure price(~): i64
      }

      /// A ledger takes orders only while it is open.
      // Closing is final.
      public modal Ledger {
          @Open { bins: [Article; MAX_BINS], used: usize }
          @Sealed { total: i64 }
      }

      type Outcome = i32 | Refusal

      /// Finds the bin that holds an article.
      procedure locate(book: shared Ledger@Open, code: u32): Option<usize> {
          loop index in 0..book.used {
              if book.bins[index].code == code {
                  result Option::Some(index)
              }
          }
          result none
      }

      /// Takes articles off a shelf and says how many are left.
      public procedure withdraw(book: unique Ledger@Open, code: u32, wanted: i32): Outcome
          must wanted > 0 && book.used <= MAX_BINS
          will book.used != 0
      {
          let index = match locate(book, code) {
              Option::Some(found) => found,
              _ => { result Refusal::Unknown(code) },
          }
          let bin <- book.bins[index]
          if bin.count < wanted {
              result Refusal::Short { wanted: wanted, held: bin.count }
          }
          bin.count -= wanted
          result bin.count
      }

      procedure gross(cents: i64): i64 {
          let taxed = (cents as f64) * (1.0 + VAT_RATE) /* before rounding */ + 5e-1
          result taxed as i64
      }

      procedure marker(flags: u8): char {
          if flags & FRAGILE != 0 {
              result '!'
          } else if flags & CHILLED != 0 {
              result '❄'
          }
          result ' '
      }

      /// Prints a line for each bin that is not empty.
      public procedure report(book: const Ledger@Open) grant io::write {
          var größe = 0usize
          var total: i64 = 0
          defer { text::print("-- end of \"stock\" --\n") }
          loop index in 0..=book.used - 1 {
              let bin <- book.bins[index]
              if !(bin.count >= 1) || bin.cents == -1 {
                  continue // withdrawn from sale
              }
              größe += 1
              total += gross(bin.cents) * (bin.count as i64)
              text::print("{}\t{}\t{} \u{20AC}\n", marker(bin.flags), bin.label, bin.cents / 100)
          }
          text::print("{} bins, {}.{} €\r\n", größe, total / 100, total % 100);
      }

      /// Sealing by date is not written yet.

      public procedure seal(book: unique Ledger@Open): Ledger@Sealed {
          let old = move book
          result Ledger@Sealed { total: list::sum(old.bins)? }
      }
    tokens: [
      [newline, "\n"],
      [newline, "\n"],
      [keyword, module], [identifier, depot], [operator, "::"], [identifier, ledger], [newline, "\n"],
      [newline, "\n"],
      [keyword, import], [identifier, core], [operator, "::"], [identifier, text], [keyword, as], [identifier, text], [newline, "\n"],
      [keyword, import], [identifier, core], [operator, "::"], [identifier, list], [newline, "\n"],
      [newline, "\n"],
      [keyword, const], [identifier, MAX_BINS], [punctuation, ":"], [identifier, usize], [operator, "="], [integer, "4_096usize", "4096"], [newline, "\n"],
      [keyword, const], [identifier, VAT_RATE], [punctuation, ":"], [identifier, f64], [operator, "="], [float, "0.195", "0.195"], [newline, "\n"],
      [keyword, const], [identifier, FRAGILE], [punctuation, ":"], [identifier, u8], [operator, "="], [integer, "0b0000_0001u8", "1"], [newline, "\n"],
      [keyword, const], [identifier, CHILLED], [punctuation, ":"], [identifier, u8], [operator, "="], [integer, "0b0000_0010u8", "2"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, record], [identifier, Article], [punctuation, "{"], [newline, "\n"],
      [keyword, public], [identifier, code], [punctuation, ":"], [identifier, u32], [punctuation, ","], [newline, "\n"],
      [keyword, public], [identifier, label], [punctuation, ":"], [identifier, string], [punctuation, ","], [newline, "\n"],
      [keyword, private], [identifier, cents], [punctuation, ":"], [identifier, i64], [punctuation, ","], [newline, "\n"],
      [keyword, internal], [identifier, flags], [punctuation, ":"], [identifier, u8], [punctuation, ","], [newline, "\n"],
      [keyword, protected], [identifier, count], [punctuation, ":"], [identifier, i32], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, enum], [identifier, Refusal], [punctuation, "{"], [newline, "\n"],
      [identifier, Unknown], [punctuation, "("], [identifier, u32], [punctuation, ")"], [punctuation, ","], [newline, "\n"],
      [identifier, Short], [punctuation, "{"], [identifier, wanted], [punctuation, ":"], [identifier, i32], [punctuation, ","], [identifier, held], [punctuation, ":"], [identifier, i32], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [identifier, Closed], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, behavior], [identifier, Priced], [punctuation, "{"], [newline, "\n"],
      [keyword, procedure], [identifier, price], [punctuation, "("], [operator, "~"], [punctuation, ")"], [punctuation, ":"], [identifier, i64], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, modal], [identifier, Ledger], [punctuation, "{"], [newline, "\n"],
      [operator, "@"], [identifier, Open], [punctuation, "{"], [identifier, bins], [punctuation, ":"], [punctuation, "["], [identifier, Article], [punctuation, ";"], [identifier, MAX_BINS], [punctuation, "]"], [punctuation, ","], [identifier, used], [punctuation, ":"], [identifier, usize], [punctuation, "}"], [newline, "\n"],
      [operator, "@"], [identifier, Sealed], [punctuation, "{"], [identifier, total], [punctuation, ":"], [identifier, i64], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, type], [identifier, Outcome], [operator, "="], [identifier, i32], [operator, "|"], [identifier, Refusal], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, locate], [punctuation, "("], [identifier, book], [punctuation, ":"], [keyword, shared], [identifier, Ledger], [operator, "@"], [identifier, Open], [punctuation, ","], [identifier, code], [punctuation, ":"], [identifier, u32], [punctuation, ")"], [punctuation, ":"], [identifier, Option], [operator, "<"], [identifier, usize], [operator, ">"], [punctuation, "{"], [newline, "\n"],
      [keyword, loop], [identifier, index], [identifier, in], [integer, "0", "0"], [operator, ".."], [identifier, book], [punctuation, "."], [identifier, used], [punctuation, "{"], [newline, "\n"],
      [keyword, if], [identifier, book], [punctuation, "."], [identifier, bins], [punctuation, "["], [identifier, index], [punctuation, "]"], [punctuation, "."], [identifier, code], [operator, "=="], [identifier, code], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [identifier, Option], [operator, "::"], [identifier, Some], [punctuation, "("], [identifier, index], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, result], [keyword, none], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, procedure], [identifier, withdraw], [punctuation, "("], [identifier, book], [punctuation, ":"], [keyword, unique], [identifier, Ledger], [operator, "@"], [identifier, Open], [punctuation, ","], [identifier, code], [punctuation, ":"], [identifier, u32], [punctuation, ","], [identifier, wanted], [punctuation, ":"], [identifier, i32], [punctuation, ")"], [punctuation, ":"], [identifier, Outcome], [newline, "\n"],
      [keyword, must], [identifier, wanted], [operator, ">"], [integer, "0", "0"], [operator, "&&"], [identifier, book], [punctuation, "."], [identifier, used], [operator, "<="], [identifier, MAX_BINS], [newline, "\n"],
      [keyword, will], [identifier, book], [punctuation, "."], [identifier, used], [operator, "!="], [integer, "0", "0"], [newline, "\n"],
      [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, index], [operator, "="], [keyword, match], [identifier, locate], [punctuation, "("], [identifier, book], [punctuation, ","], [identifier, code], [punctuation, ")"], [punctuation, "{"], [newline, "\n"],
      [identifier, Option], [operator, "::"], [identifier, Some], [punctuation, "("], [identifier, found], [punctuation, ")"], [operator, "=>"], [identifier, found], [punctuation, ","], [newline, "\n"],
      [identifier, "_"], [operator, "=>"], [punctuation, "{"], [keyword, result], [identifier, Refusal], [operator, "::"], [identifier, Unknown], [punctuation, "("], [identifier, code], [punctuation, ")"], [punctuation, "}"], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, let], [identifier, bin], [operator, "<-"], [identifier, book], [punctuation, "."], [identifier, bins], [punctuation, "["], [identifier, index], [punctuation, "]"], [newline, "\n"],
      [keyword, if], [identifier, bin], [punctuation, "."], [identifier, count], [operator, "<"], [identifier, wanted], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [identifier, Refusal], [operator, "::"], [identifier, Short], [punctuation, "{"], [identifier, wanted], [punctuation, ":"], [identifier, wanted], [punctuation, ","], [identifier, held], [punctuation, ":"], [identifier, bin], [punctuation, "."], [identifier, count], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, bin], [punctuation, "."], [identifier, count], [operator, "-="], [identifier, wanted], [newline, "\n"],
      [keyword, result], [identifier, bin], [punctuation, "."], [identifier, count], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, gross], [punctuation, "("], [identifier, cents], [punctuation, ":"], [identifier, i64], [punctuation, ")"], [punctuation, ":"], [identifier, i64], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, taxed], [operator, "="], [punctuation, "("], [identifier, cents], [keyword, as], [identifier, f64], [punctuation, ")"], [operator, "*"], [punctuation, "("], [float, "1.0", "1.0"], [operator, "+"], [identifier, VAT_RATE], [punctuation, ")"], [operator, "+"], [float, "5e-1", "5e-1"], [newline, "\n"],
      [keyword, result], [identifier, taxed], [keyword, as], [identifier, i64], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, marker], [punctuation, "("], [identifier, flags], [punctuation, ":"], [identifier, u8], [punctuation, ")"], [punctuation, ":"], [identifier, char], [punctuation, "{"], [newline, "\n"],
      [keyword, if], [identifier, flags], [operator, "&"], [identifier, FRAGILE], [operator, "!="], [integer, "0", "0"], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [char, "'!'", "!"], [newline, "\n"],
      [punctuation, "}"], [keyword, else], [keyword, if], [identifier, flags], [operator, "&"], [identifier, CHILLED], [operator, "!="], [integer, "0", "0"], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [char, "'❄'", "❄"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, result], [char, "' '", " "], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, procedure], [identifier, report], [punctuation, "("], [identifier, book], [punctuation, ":"], [keyword, const], [identifier, Ledger], [operator, "@"], [identifier, Open], [punctuation, ")"], [keyword, grant], [identifier, io], [operator, "::"], [identifier, write], [punctuation, "{"], [newline, "\n"],
      [keyword, var], [identifier, "größe"], [operator, "="], [integer, "0usize", "0"], [newline, "\n"],
      [keyword, var], [identifier, total], [punctuation, ":"], [identifier, i64], [operator, "="], [integer, "0", "0"], [newline, "\n"],
      [keyword, defer], [punctuation, "{"], [identifier, text], [operator, "::"], [identifier, print], [punctuation, "("], [string, '"-- end of \"stock\" --\n"', "-- end of \"stock\" --\n"], [punctuation, ")"], [punctuation, "}"], [newline, "\n"],
      [keyword, loop], [identifier, index], [identifier, in], [integer, "0", "0"], [operator, "..="], [identifier, book], [punctuation, "."], [identifier, used], [operator, "-"], [integer, "1", "1"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, bin], [operator, "<-"], [identifier, book], [punctuation, "."], [identifier, bins], [punctuation, "["], [identifier, index], [punctuation, "]"], [newline, "\n"],
      [keyword, if], [operator, "!"], [punctuation, "("], [identifier, bin], [punctuation, "."], [identifier, count], [operator, ">="], [integer, "1", "1"], [punctuation, ")"], [operator, "||"], [identifier, bin], [punctuation, "."], [identifier, cents], [operator, "=="], [operator, "-"], [integer, "1", "1"], [punctuation, "{"], [newline, "\n"],
      [keyword, continue], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, "größe"], [operator, "+="], [integer, "1", "1"], [newline, "\n"],
      [identifier, total], [operator, "+="], [identifier, gross], [punctuation, "("], [identifier, bin], [punctuation, "."], [identifier, cents], [punctuation, ")"], [operator, "*"], [punctuation, "("], [identifier, bin], [punctuation, "."], [identifier, count], [keyword, as], [identifier, i64], [punctuation, ")"], [newline, "\n"],
      [identifier, text], [operator, "::"], [identifier, print], [punctuation, "("], [string, '"{}\t{}\t{} \u{20AC}\n"', "{}\t{}\t{} €\n"], [punctuation, ","], [identifier, marker], [punctuation, "("], [identifier, bin], [punctuation, "."], [identifier, flags], [punctuation, ")"], [punctuation, ","], [identifier, bin], [punctuation, "."], [identifier, label], [punctuation, ","], [identifier, bin], [punctuation, "."], [identifier, cents], [operator, "/"], [integer, "100", "100"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, text], [operator, "::"], [identifier, print], [punctuation, "("], [string, '"{} bins, {}.{} €\r\n"', "{} bins, {}.{} €\r\n"], [punctuation, ","], [identifier, "größe"], [punctuation, ","], [identifier, total], [operator, "/"], [integer, "100", "100"], [punctuation, ","], [identifier, total], [operator, "%"], [integer, "100", "100"], [punctuation, ")"], [punctuation, ";"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, procedure], [identifier, seal], [punctuation, "("], [identifier, book], [punctuation, ":"], [keyword, unique], [identifier, Ledger], [operator, "@"], [identifier, Open], [punctuation, ")"], [punctuation, ":"], [identifier, Ledger], [operator, "@"], [identifier, Sealed], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, old], [operator, "="], [keyword, move], [identifier, book], [newline, "\n"],
      [keyword, result], [identifier, Ledger], [operator, "@"], [identifier, Sealed], [punctuation, "{"], [identifier, total], [punctuation, ":"], [identifier, list], [operator, "::"], [identifier, sum], [punctuation, "("], [identifier, old], [punctuation, "."], [identifier, bins], [punctuation, ")"], [operator, "?"], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      ]
    docs:
      - {kind: module, text: "//! A stock ledger for a small warehouse.", attached: true}
      - {kind: module, text: "//! Quantities are whole units; prices are in cents.", attached: true}
      - {kind: item, text: "/// One kind of article on the shelves.", attached: true}
      - {kind: item, text: "/// Why a request was turned down.", attached: true}
      - {kind: item, text: "/// A ledger takes orders only while it is open.", attached: true}
      - {kind: item, text: "/// Finds the bin that holds an article.", attached: true}
      - {kind: item, text: "/// Takes articles off a shelf and says how many are left.", attached: true}
      - {kind: item, text: "/// Prints a line for each bin that is not empty.", attached: true}
      - {kind: item, text: "/// Sealing by date is not written yet.", attached: false}

  - name: serial-frames
    covers: [token.tooling, token.stream, token.classes, token.location, doc.retained]
    source: |
      //! Frames for a serial link: checksums, varints and escaping.

      module link::frame

      import link::port

      static POLYNOMIAL: u32 = 0xEDB8_8320u32
      static DEVICE_MODE: u16 = 0o660
      const FLAG: u8 = 0x7e
      const ESCAPE: u8 = 0x7d
      const GREETING = "\x02HELLO\x03\0"
      const DEVICE = "\\\\.\\COM3"

      public contract Sink {
          abstract procedure put(~, byte: u8): bool
      }

      /// The running state of a CRC-32.
      public record Checksum with Default {
          bits: u32,
          fed: u64,
          invariant self.fed < 2u64 ** 48
      }

      comptime {
          let table_size = 1 << 8
          assert(forall n in 0..table_size: exists m in 0..table_size: n ^ m == 0)
      }

      /// Folds one byte into the checksum,
      /// least significant bit first.
      procedure feed(sum: unique Checksum, byte: u8) {
          sum.bits ^= byte as u32
          loop _ in 0..8 by 1 {
              let low = sum.bits & 1
              sum.bits >>= 1
              if low == 1 { sum.bits ^= POLYNOMIAL }
          }
          sum.fed += 1u64
      }

      /// Writes seven bits at a time.
      procedure put_varint<T>(out: unique T, number: u64): bool where T: Sink {
          var rest = number
          loop {
              var byte = (rest & 0b111_1111) as u8
              rest = rest >> 7
              if rest != 0 { byte |= 0x80 }
              if !out.put(byte) { result false }
              if rest == 0 { break }
          }
          result true
      }

      procedure zigzag(n: i64): u64 {
          result ((n << 1) ^ (n >> 63)) as u64
      }

      procedure digit(glyph: char): i8 {
          result match glyph {
              '0'..='9' => (glyph as i8) - 48i8,
              'a'..='f' => (glyph as i8) - 87i8,
              '\t' | '\n' | '\'' | '"' => -2,
              _ => -1,
          }
      }

      /* Timing: the wait doubles after each failure. */
      procedure backoff(tries: u8, jitter: (f32) -> f32): f32 {
          var Δt = 6.25e-2f32
          var scale = 1u32
          scale <<= tries
          scale %= 1_000
          Δt *= scale as f32
          Δt /= 2f32
          result jitter(Δt)
      }

      /// Sends a payload between two flag bytes.
      public async procedure send(line: shared port::Line, payload: [u8]): Self
          witness line
      {
          region scratch {
              var sum = new Checksum { bits: 0xFFFF_FFFFu32, fed: 0 }
              await line.put(FLAG)
              loop byte in payload {
                  feed(sum, byte)
                  if byte == FLAG || byte == ESCAPE {
                      shadow let byte = byte ^ 0x20 // flip bit five
                      await line.put(ESCAPE); await line.put(byte)
                  } else {
                      await line.put(byte)
                  }
              }
              sum.bits &= 0xffff
              put_varint(line, sum.bits as u64)
          }
          select {
              case reply <- line.acks => port::log("ack ✓ /* {} */", reply),
              case _ <- port::after(1.5e+1) => port::log("see https://example.org/link"),
          }
          result line.status
      }
      /// Receiving is still to come.
    tokens: [
      [newline, "\n"],
      [newline, "\n"],
      [keyword, module], [identifier, link], [operator, "::"], [identifier, frame], [newline, "\n"],
      [newline, "\n"],
      [keyword, import], [identifier, link], [operator, "::"], [identifier, port], [newline, "\n"],
      [newline, "\n"],
      [keyword, static], [identifier, POLYNOMIAL], [punctuation, ":"], [identifier, u32], [operator, "="], [integer, "0xEDB8_8320u32", "3988292384"], [newline, "\n"],
      [keyword, static], [identifier, DEVICE_MODE], [punctuation, ":"], [identifier, u16], [operator, "="], [integer, "0o660", "432"], [newline, "\n"],
      [keyword, const], [identifier, FLAG], [punctuation, ":"], [identifier, u8], [operator, "="], [integer, "0x7e", "126"], [newline, "\n"],
      [keyword, const], [identifier, ESCAPE], [punctuation, ":"], [identifier, u8], [operator, "="], [integer, "0x7d", "125"], [newline, "\n"],
      [keyword, const], [identifier, GREETING], [operator, "="], [string, '"\x02HELLO\x03\0"', "\u0002HELLO\u0003\u0000"], [newline, "\n"],
      [keyword, const], [identifier, DEVICE], [operator, "="], [string, '"\\\\.\\COM3"', '\\.\COM3'], [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, contract], [identifier, Sink], [punctuation, "{"], [newline, "\n"],
      [keyword, abstract], [keyword, procedure], [identifier, put], [punctuation, "("], [operator, "~"], [punctuation, ","], [identifier, byte], [punctuation, ":"], [identifier, u8], [punctuation, ")"], [punctuation, ":"], [identifier, bool], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, record], [identifier, Checksum], [keyword, with], [identifier, Default], [punctuation, "{"], [newline, "\n"],
      [identifier, bits], [punctuation, ":"], [identifier, u32], [punctuation, ","], [newline, "\n"],
      [identifier, fed], [punctuation, ":"], [identifier, u64], [punctuation, ","], [newline, "\n"],
      [keyword, invariant], [keyword, self], [punctuation, "."], [identifier, fed], [operator, "<"], [integer, "2u64", "2"], [operator, "**"], [integer, "48", "48"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, comptime], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, table_size], [operator, "="], [integer, "1", "1"], [operator, "<<"], [integer, "8", "8"], [newline, "\n"],
      [identifier, assert], [punctuation, "("], [keyword, forall], [identifier, n], [identifier, in], [integer, "0", "0"], [operator, ".."], [identifier, table_size], [punctuation, ":"], [keyword, exists], [identifier, m], [identifier, in], [integer, "0", "0"], [operator, ".."], [identifier, table_size], [punctuation, ":"], [identifier, n], [operator, "^"], [identifier, m], [operator, "=="], [integer, "0", "0"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, feed], [punctuation, "("], [identifier, sum], [punctuation, ":"], [keyword, unique], [identifier, Checksum], [punctuation, ","], [identifier, byte], [punctuation, ":"], [identifier, u8], [punctuation, ")"], [punctuation, "{"], [newline, "\n"],
      [identifier, sum], [punctuation, "."], [identifier, bits], [operator, "^="], [identifier, byte], [keyword, as], [identifier, u32], [newline, "\n"],
      [keyword, loop], [identifier, "_"], [identifier, in], [integer, "0", "0"], [operator, ".."], [integer, "8", "8"], [keyword, by], [integer, "1", "1"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, low], [operator, "="], [identifier, sum], [punctuation, "."], [identifier, bits], [operator, "&"], [integer, "1", "1"], [newline, "\n"],
      [identifier, sum], [punctuation, "."], [identifier, bits], [operator, ">>="], [integer, "1", "1"], [newline, "\n"],
      [keyword, if], [identifier, low], [operator, "=="], [integer, "1", "1"], [punctuation, "{"], [identifier, sum], [punctuation, "."], [identifier, bits], [operator, "^="], [identifier, POLYNOMIAL], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, sum], [punctuation, "."], [identifier, fed], [operator, "+="], [integer, "1u64", "1"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, put_varint], [operator, "<"], [identifier, T], [operator, ">"], [punctuation, "("], [identifier, out], [punctuation, ":"], [keyword, unique], [identifier, T], [punctuation, ","], [identifier, number], [punctuation, ":"], [identifier, u64], [punctuation, ")"], [punctuation, ":"], [identifier, bool], [keyword, where], [identifier, T], [punctuation, ":"], [identifier, Sink], [punctuation, "{"], [newline, "\n"],
      [keyword, var], [identifier, rest], [operator, "="], [identifier, number], [newline, "\n"],
      [keyword, loop], [punctuation, "{"], [newline, "\n"],
      [keyword, var], [identifier, byte], [operator, "="], [punctuation, "("], [identifier, rest], [operator, "&"], [integer, "0b111_1111", "127"], [punctuation, ")"], [keyword, as], [identifier, u8], [newline, "\n"],
      [identifier, rest], [operator, "="], [identifier, rest], [operator, ">>"], [integer, "7", "7"], [newline, "\n"],
      [keyword, if], [identifier, rest], [operator, "!="], [integer, "0", "0"], [punctuation, "{"], [identifier, byte], [operator, "|="], [integer, "0x80", "128"], [punctuation, "}"], [newline, "\n"],
      [keyword, if], [operator, "!"], [identifier, out], [punctuation, "."], [identifier, put], [punctuation, "("], [identifier, byte], [punctuation, ")"], [punctuation, "{"], [keyword, result], [keyword, "false"], [punctuation, "}"], [newline, "\n"],
      [keyword, if], [identifier, rest], [operator, "=="], [integer, "0", "0"], [punctuation, "{"], [keyword, break], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, result], [keyword, "true"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, zigzag], [punctuation, "("], [identifier, n], [punctuation, ":"], [identifier, i64], [punctuation, ")"], [punctuation, ":"], [identifier, u64], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [punctuation, "("], [punctuation, "("], [identifier, n], [operator, "<<"], [integer, "1", "1"], [punctuation, ")"], [operator, "^"], [punctuation, "("], [identifier, n], [operator, ">>"], [integer, "63", "63"], [punctuation, ")"], [punctuation, ")"], [keyword, as], [identifier, u64], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, digit], [punctuation, "("], [identifier, glyph], [punctuation, ":"], [identifier, char], [punctuation, ")"], [punctuation, ":"], [identifier, i8], [punctuation, "{"], [newline, "\n"],
      [keyword, result], [keyword, match], [identifier, glyph], [punctuation, "{"], [newline, "\n"],
      [char, "'0'", "0"], [operator, "..="], [char, "'9'", "9"], [operator, "=>"], [punctuation, "("], [identifier, glyph], [keyword, as], [identifier, i8], [punctuation, ")"], [operator, "-"], [integer, "48i8", "48"], [punctuation, ","], [newline, "\n"],
      [char, "'a'", a], [operator, "..="], [char, "'f'", f], [operator, "=>"], [punctuation, "("], [identifier, glyph], [keyword, as], [identifier, i8], [punctuation, ")"], [operator, "-"], [integer, "87i8", "87"], [punctuation, ","], [newline, "\n"],
      [char, "'\\t'", "\t"], [operator, "|"], [char, "'\\n'", "\n"], [operator, "|"], [char, "'\\''", "'"], [operator, "|"], [char, "'\"'", '"'], [operator, "=>"], [operator, "-"], [integer, "2", "2"], [punctuation, ","], [newline, "\n"],
      [identifier, "_"], [operator, "=>"], [operator, "-"], [integer, "1", "1"], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, procedure], [identifier, backoff], [punctuation, "("], [identifier, tries], [punctuation, ":"], [identifier, u8], [punctuation, ","], [identifier, jitter], [punctuation, ":"], [punctuation, "("], [identifier, f32], [punctuation, ")"], [operator, "->"], [identifier, f32], [punctuation, ")"], [punctuation, ":"], [identifier, f32], [punctuation, "{"], [newline, "\n"],
      [keyword, var], [identifier, "Δt"], [operator, "="], [float, "6.25e-2f32", "6.25e-2"], [newline, "\n"],
      [keyword, var], [identifier, scale], [operator, "="], [integer, "1u32", "1"], [newline, "\n"],
      [identifier, scale], [operator, "<<="], [identifier, tries], [newline, "\n"],
      [identifier, scale], [operator, "%="], [integer, "1_000", "1000"], [newline, "\n"],
      [identifier, "Δt"], [operator, "*="], [identifier, scale], [keyword, as], [identifier, f32], [newline, "\n"],
      [identifier, "Δt"], [operator, "/="], [float, "2f32", "2"], [newline, "\n"],
      [keyword, result], [identifier, jitter], [punctuation, "("], [identifier, "Δt"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, public], [keyword, async], [keyword, procedure], [identifier, send], [punctuation, "("], [identifier, line], [punctuation, ":"], [keyword, shared], [identifier, port], [operator, "::"], [identifier, Line], [punctuation, ","], [identifier, payload], [punctuation, ":"], [punctuation, "["], [identifier, u8], [punctuation, "]"], [punctuation, ")"], [punctuation, ":"], [keyword, Self], [newline, "\n"],
      [keyword, witness], [identifier, line], [newline, "\n"],
      [punctuation, "{"], [newline, "\n"],
      [keyword, region], [identifier, scratch], [punctuation, "{"], [newline, "\n"],
      [keyword, var], [identifier, sum], [operator, "="], [keyword, new], [identifier, Checksum], [punctuation, "{"], [identifier, bits], [punctuation, ":"], [integer, "0xFFFF_FFFFu32", "4294967295"], [punctuation, ","], [identifier, fed], [punctuation, ":"], [integer, "0", "0"], [punctuation, "}"], [newline, "\n"],
      [keyword, await], [identifier, line], [punctuation, "."], [identifier, put], [punctuation, "("], [identifier, FLAG], [punctuation, ")"], [newline, "\n"],
      [keyword, loop], [identifier, byte], [identifier, in], [identifier, payload], [punctuation, "{"], [newline, "\n"],
      [identifier, feed], [punctuation, "("], [identifier, sum], [punctuation, ","], [identifier, byte], [punctuation, ")"], [newline, "\n"],
      [keyword, if], [identifier, byte], [operator, "=="], [identifier, FLAG], [operator, "||"], [identifier, byte], [operator, "=="], [identifier, ESCAPE], [punctuation, "{"], [newline, "\n"],
      [keyword, shadow], [keyword, let], [identifier, byte], [operator, "="], [identifier, byte], [operator, "^"], [integer, "0x20", "32"], [newline, "\n"],
      [keyword, await], [identifier, line], [punctuation, "."], [identifier, put], [punctuation, "("], [identifier, ESCAPE], [punctuation, ")"], [punctuation, ";"], [keyword, await], [identifier, line], [punctuation, "."], [identifier, put], [punctuation, "("], [identifier, byte], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [keyword, else], [punctuation, "{"], [newline, "\n"],
      [keyword, await], [identifier, line], [punctuation, "."], [identifier, put], [punctuation, "("], [identifier, byte], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [identifier, sum], [punctuation, "."], [identifier, bits], [operator, "&="], [integer, "0xffff", "65535"], [newline, "\n"],
      [identifier, put_varint], [punctuation, "("], [identifier, line], [punctuation, ","], [identifier, sum], [punctuation, "."], [identifier, bits], [keyword, as], [identifier, u64], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, select], [punctuation, "{"], [newline, "\n"],
      [keyword, case], [identifier, reply], [operator, "<-"], [identifier, line], [punctuation, "."], [identifier, acks], [operator, "=>"], [identifier, port], [operator, "::"], [identifier, log], [punctuation, "("], [string, '"ack ✓ /* {} */"', "ack ✓ /* {} */"], [punctuation, ","], [identifier, reply], [punctuation, ")"], [punctuation, ","], [newline, "\n"],
      [keyword, case], [identifier, "_"], [operator, "<-"], [identifier, port], [operator, "::"], [identifier, after], [punctuation, "("], [float, "1.5e+1", "1.5e+1"], [punctuation, ")"], [operator, "=>"], [identifier, port], [operator, "::"], [identifier, log], [punctuation, "("], [string, '"see https://example.org/link"', "see https://example.org/link"], [punctuation, ")"], [punctuation, ","], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, result], [identifier, line], [punctuation, "."], [identifier, status], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      ]
    docs:
      - {kind: module, text: "//! Frames for a serial link: checksums, varints and escaping.", attached: false}
      - {kind: item, text: "/// The running state of a CRC-32.", attached: true}
      - {kind: item, text: "/// Folds one byte into the checksum,", attached: true}
      - {kind: item, text: "/// least significant bit first.", attached: true}
      - {kind: item, text: "/// Writes seven bits at a time.", attached: true}
      - {kind: item, text: "/// Sends a payload between two flag bytes.", attached: true}
      - {kind: item, text: "/// Receiving is still to come.", attached: false}
