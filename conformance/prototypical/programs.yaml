# Whole programs, which rest on no ruling. Each row of tokens is one line of the source.
cases:
  - name: lending-library
    covers: [comment.extent, keyword.words, identifier.value, string.value, insert.arrow, comparison.forms]
    source: |
      # A lending library: who has which book, and what they owe.

      LOAN_DAYS = 21;
      MAX_LOANS = 5;
      DAILY_FINE = 0.25;

      Book = (title, author, year) {
          borrower = null;
          due = 0;

          available = () {
              borrower == null;
          };

          describe = () {
              '"' + title + '" by ' + author + " (" + year + ")";
          };
      };

      Member = (name) {
          loans = 0;
          owed = 0.00;
          suspended = false;

          may_borrow = () {
              all(!suspended, loans < MAX_LOANS, owed <= 10);
          };

          pay = (amount) {
              owed -= min(amount, owed);
              suspended = owed > 0;
          };
      };

      # Mixed into anything that keeps a record.
      Logged = () {
          entries = [];
          log = (day, text) {
              entries.push("#" + day + '\t' + text);
          };
      };

      Library = (town) {
          books = [];
          today = 1;

          stock = (book) {
              books.push(book);
              log(today, "new: " + book.describe());
              book;
          };

          lend = (book, member) {
              when(!book.available(), () {
                  fail("That one's out.");
              });
              when(member.may_borrow() != true, () {
                  fail('See the desk, ' + member.name);
              });
              book.borrower = member;
              book.due = today + LOAN_DAYS;
              member.loans += 1;
          };

          take_back = (book) {
              member = book.borrower;
              late = today - book.due;    # negative if early
              when(late >= 1, () {
                  member.owed += late * DAILY_FINE;
                  log(today, member.name + " is late");
              });
              member.loans -= 1;
              book.borrower = null;
          };

          search = (word) {
              books | filter((book) {
                  book.title.contains(word);
              }) | sort_by('year');
          };

          percent_out = () {
              out = books | count((b) { !b.available(); });
              out * 100 / books.length;
          };
      };

      Logged() -> Library;

      # One month at the branch.
      library = Library("Åmål");
      tides = library.stock(Book("Tables of Tides", "R. Okafor", 1987));
      moss = library.stock(Book('On Moss 🌿', 'J. Müller', 2003));
      reader = Member("Zoë");

      library.lend(tides, reader);
      library.lend(moss, reader);
      library.today += 30;
      library.take_back(tides);
      reader.pay(2.25);

      print(library.search("Moss")[0].describe());
      print(library.percent_out() + "% on loan\n");
      library.entries | each(print);
    tokens: [
      [identifier, LOAN_DAYS], ["=", "="], [number, "21", "21"], [";", ";"],
      [identifier, MAX_LOANS], ["=", "="], [number, "5", "5"], [";", ";"],
      [identifier, DAILY_FINE], ["=", "="], [number, "0", "0"], [".", "."], [number, "25", "25"], [";", ";"],
      [identifier, Book], ["=", "="], ["(", "("], [identifier, title], [",", ","], [identifier, author], [",", ","], [identifier, year], [")", ")"], ["{", "{"],
      [identifier, borrower], ["=", "="], ["null", "null"], [";", ";"],
      [identifier, due], ["=", "="], [number, "0", "0"], [";", ";"],
      [identifier, available], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, borrower], [comparison, "=="], ["null", "null"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, describe], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [string, "'\"'", '"'], ["+", "+"], [identifier, title], ["+", "+"], [string, "'\" by '", '" by '], ["+", "+"], [identifier, author], ["+", "+"], [string, '" ("', " ("], ["+", "+"], [identifier, year], ["+", "+"], [string, '")"', ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Member], ["=", "="], ["(", "("], [identifier, name], [")", ")"], ["{", "{"],
      [identifier, loans], ["=", "="], [number, "0", "0"], [";", ";"],
      [identifier, owed], ["=", "="], [number, "0", "0"], [".", "."], [number, "00", "00"], [";", ";"],
      [identifier, suspended], ["=", "="], ["false", "false"], [";", ";"],
      [identifier, may_borrow], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, all], ["(", "("], ["!", "!"], [identifier, suspended], [",", ","], [identifier, loans], [comparison, "<"], [identifier, MAX_LOANS], [",", ","], [identifier, owed], [comparison, "<="], [number, "10", "10"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, pay], ["=", "="], ["(", "("], [identifier, amount], [")", ")"], ["{", "{"],
      [identifier, owed], [compound assignment, "-="], [identifier, min], ["(", "("], [identifier, amount], [",", ","], [identifier, owed], [")", ")"], [";", ";"],
      [identifier, suspended], ["=", "="], [identifier, owed], [comparison, ">"], [number, "0", "0"], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Logged], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, entries], ["=", "="], ["[", "["], ["]", "]"], [";", ";"],
      [identifier, log], ["=", "="], ["(", "("], [identifier, day], [",", ","], [identifier, text], [")", ")"], ["{", "{"],
      [identifier, entries], [".", "."], [identifier, push], ["(", "("], [string, '"#"', "#"], ["+", "+"], [identifier, day], ["+", "+"], [string, "'\\t'", '\t'], ["+", "+"], [identifier, text], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Library], ["=", "="], ["(", "("], [identifier, town], [")", ")"], ["{", "{"],
      [identifier, books], ["=", "="], ["[", "["], ["]", "]"], [";", ";"],
      [identifier, today], ["=", "="], [number, "1", "1"], [";", ";"],
      [identifier, stock], ["=", "="], ["(", "("], [identifier, book], [")", ")"], ["{", "{"],
      [identifier, books], [".", "."], [identifier, push], ["(", "("], [identifier, book], [")", ")"], [";", ";"],
      [identifier, log], ["(", "("], [identifier, today], [",", ","], [string, '"new: "', "new: "], ["+", "+"], [identifier, book], [".", "."], [identifier, describe], ["(", "("], [")", ")"], [")", ")"], [";", ";"],
      [identifier, book], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, lend], ["=", "="], ["(", "("], [identifier, book], [",", ","], [identifier, member], [")", ")"], ["{", "{"],
      [identifier, when], ["(", "("], ["!", "!"], [identifier, book], [".", "."], [identifier, available], ["(", "("], [")", ")"], [",", ","], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, fail], ["(", "("], [string, '"That one''s out."', "That one's out."], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, when], ["(", "("], [identifier, member], [".", "."], [identifier, may_borrow], ["(", "("], [")", ")"], [comparison, "!="], ["true", "true"], [",", ","], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, fail], ["(", "("], [string, "'See the desk, '", "See the desk, "], ["+", "+"], [identifier, member], [".", "."], [identifier, name], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, book], [".", "."], [identifier, borrower], ["=", "="], [identifier, member], [";", ";"],
      [identifier, book], [".", "."], [identifier, due], ["=", "="], [identifier, today], ["+", "+"], [identifier, LOAN_DAYS], [";", ";"],
      [identifier, member], [".", "."], [identifier, loans], [compound assignment, "+="], [number, "1", "1"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, take_back], ["=", "="], ["(", "("], [identifier, book], [")", ")"], ["{", "{"],
      [identifier, member], ["=", "="], [identifier, book], [".", "."], [identifier, borrower], [";", ";"],
      [identifier, late], ["=", "="], [identifier, today], ["-", "-"], [identifier, book], [".", "."], [identifier, due], [";", ";"],
      [identifier, when], ["(", "("], [identifier, late], [comparison, ">="], [number, "1", "1"], [",", ","], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, member], [".", "."], [identifier, owed], [compound assignment, "+="], [identifier, late], ["*", "*"], [identifier, DAILY_FINE], [";", ";"],
      [identifier, log], ["(", "("], [identifier, today], [",", ","], [identifier, member], [".", "."], [identifier, name], ["+", "+"], [string, '" is late"', " is late"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, member], [".", "."], [identifier, loans], [compound assignment, "-="], [number, "1", "1"], [";", ";"],
      [identifier, book], [".", "."], [identifier, borrower], ["=", "="], ["null", "null"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, search], ["=", "="], ["(", "("], [identifier, word], [")", ")"], ["{", "{"],
      [identifier, books], ["|", "|"], [identifier, filter], ["(", "("], ["(", "("], [identifier, book], [")", ")"], ["{", "{"],
      [identifier, book], [".", "."], [identifier, title], [".", "."], [identifier, contains], ["(", "("], [identifier, word], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], ["|", "|"], [identifier, sort_by], ["(", "("], [string, "'year'", "year"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, percent_out], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, out], ["=", "="], [identifier, books], ["|", "|"], [identifier, count], ["(", "("], ["(", "("], [identifier, b], [")", ")"], ["{", "{"], ["!", "!"], [identifier, b], [".", "."], [identifier, available], ["(", "("], [")", ")"], [";", ";"], ["}", "}"], [")", ")"], [";", ";"],
      [identifier, out], ["*", "*"], [number, "100", "100"], ["/", "/"], [identifier, books], [".", "."], [identifier, length], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Logged], ["(", "("], [")", ")"], [insert, "->"], [identifier, Library], [";", ";"],
      [identifier, library], ["=", "="], [identifier, Library], ["(", "("], [string, '"Åmål"', "Åmål"], [")", ")"], [";", ";"],
      [identifier, tides], ["=", "="], [identifier, library], [".", "."], [identifier, stock], ["(", "("], [identifier, Book], ["(", "("], [string, '"Tables of Tides"', "Tables of Tides"], [",", ","], [string, '"R. Okafor"', "R. Okafor"], [",", ","], [number, "1987", "1987"], [")", ")"], [")", ")"], [";", ";"],
      [identifier, moss], ["=", "="], [identifier, library], [".", "."], [identifier, stock], ["(", "("], [identifier, Book], ["(", "("], [string, "'On Moss 🌿'", "On Moss 🌿"], [",", ","], [string, "'J. Müller'", "J. Müller"], [",", ","], [number, "2003", "2003"], [")", ")"], [")", ")"], [";", ";"],
      [identifier, reader], ["=", "="], [identifier, Member], ["(", "("], [string, '"Zoë"', "Zoë"], [")", ")"], [";", ";"],
      [identifier, library], [".", "."], [identifier, lend], ["(", "("], [identifier, tides], [",", ","], [identifier, reader], [")", ")"], [";", ";"],
      [identifier, library], [".", "."], [identifier, lend], ["(", "("], [identifier, moss], [",", ","], [identifier, reader], [")", ")"], [";", ";"],
      [identifier, library], [".", "."], [identifier, today], [compound assignment, "+="], [number, "30", "30"], [";", ";"],
      [identifier, library], [".", "."], [identifier, take_back], ["(", "("], [identifier, tides], [")", ")"], [";", ";"],
      [identifier, reader], [".", "."], [identifier, pay], ["(", "("], [number, "2", "2"], [".", "."], [number, "25", "25"], [")", ")"], [";", ";"],
      [identifier, print], ["(", "("], [identifier, library], [".", "."], [identifier, search], ["(", "("], [string, '"Moss"', "Moss"], [")", ")"], ["[", "["], [number, "0", "0"], ["]", "]"], [".", "."], [identifier, describe], ["(", "("], [")", ")"], [")", ")"], [";", ";"],
      [identifier, print], ["(", "("], [identifier, library], [".", "."], [identifier, percent_out], ["(", "("], [")", ")"], ["+", "+"], [string, '"% on loan\n"', '% on loan\n'], [")", ")"], [";", ";"],
      [identifier, library], [".", "."], [identifier, entries], ["|", "|"], [identifier, each], ["(", "("], [identifier, print], [")", ")"], [";", ";"],
      ]

  - name: game-of-life
    covers: [comment.extent, punctuation.single, number.dot, compound-assignment.forms, whitespace.in-strings]
    source: |
      #!/usr/bin/env prototypical
      # Conway's Life, played on a torus.

      WIDTH=24;
      HEIGHT=12;
      OFFSETS=[[-1,-1],[0,-1],[1,-1],[-1,0],[1,0],[-1,1],[0,1],[1,1]];

      GLIDER = '
      .#.
      ..#
      ###
      ';

      Random = (_state) {
          next = () {
              _state *= 1103515245;
              _state += 12345;
              _state %= 2147483648;
              _state / 2147483648.0;
          };
      };

      Grid = (width, height) {
          cells = fill(width*height, false);

          _index = (x, y) {
              x += width;
              y += height;
              (y%height)*width + x%width;
          };

          get = (x, y) { cells[_index(x, y)]; };
          set = (x, y, alive) { cells[_index(x, y)] = alive; };

          visit = (action) {
              range(0, height) | each((y) {
                  range(0, width) | each((x) { action(x, y); });
              });
          };

          neighbours = (x, y) {
              OFFSETS | count((d) { get(x+d[0], y+d[1]); });
          };
      };

      # Two or three neighbours keep a cell; three make one.
      Rules = () {
          survives = (alive, n) {
              any(n==3, all(alive, n>=2, n<=3));
          };

          step = () {
              next = Grid(width, height);
              visit((x, y) {
                  next.set(x, y, survives(get(x, y), neighbours(x, y)));
              });
              next;
          };
      };

      Drawing = () {
          stamp = (pattern, left, top) {
              pattern.trim().split('\n') | each_indexed((row, y) {
                  row | each_indexed((mark, x) {
                      set(left+x, top+y, mark!='.');
                  });
              });
          };

          render = () {
              text = "";
              visit((x, y) {
                  text += choose(get(x, y), "█", " ");
                  when(x == width-1, () { text += "\n"; });
              });
              text;
          };
      };

      Rules()->Grid;
      Drawing()->Grid;

      world = Grid(WIDTH, HEIGHT);
      world.stamp(GLIDER, 1, 1);

      dice = Random(0042);
      world.visit((x, y) {
          when(all(x>WIDTH/2, dice.next()<0.3), () {
              world.set(x, y, true);
          });
      });

      previous = null;
      delay = 400;    # milliseconds
      generation = 0;

      until(() { any(world.cells == previous, generation > 99); }, () {
          print('Generation ' + generation);
          print(world.render());
          previous = world.cells;
          world = world.step();
          generation += 1;
          delay /= 1.05;
          sleep(delay);
      });
    tokens: [
      [identifier, WIDTH], ["=", "="], [number, "24", "24"], [";", ";"],
      [identifier, HEIGHT], ["=", "="], [number, "12", "12"], [";", ";"],
      [identifier, OFFSETS], ["=", "="], ["[", "["], ["[", "["], ["-", "-"], [number, "1", "1"], [",", ","], ["-", "-"], [number, "1", "1"], ["]", "]"], [",", ","], ["[", "["], [number, "0", "0"], [",", ","], ["-", "-"], [number, "1", "1"], ["]", "]"], [",", ","], ["[", "["], [number, "1", "1"], [",", ","], ["-", "-"], [number, "1", "1"], ["]", "]"], [",", ","], ["[", "["], ["-", "-"], [number, "1", "1"], [",", ","], [number, "0", "0"], ["]", "]"], [",", ","], ["[", "["], [number, "1", "1"], [",", ","], [number, "0", "0"], ["]", "]"], [",", ","], ["[", "["], ["-", "-"], [number, "1", "1"], [",", ","], [number, "1", "1"], ["]", "]"], [",", ","], ["[", "["], [number, "0", "0"], [",", ","], [number, "1", "1"], ["]", "]"], [",", ","], ["[", "["], [number, "1", "1"], [",", ","], [number, "1", "1"], ["]", "]"], ["]", "]"], [";", ";"],
      [identifier, GLIDER], ["=", "="], [string, "'\n.#.\n..#\n###\n'", "\n.#.\n..#\n###\n"],
      [";", ";"],
      [identifier, Random], ["=", "="], ["(", "("], [identifier, _state], [")", ")"], ["{", "{"],
      [identifier, next], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, _state], [compound assignment, "*="], [number, "1103515245", "1103515245"], [";", ";"],
      [identifier, _state], [compound assignment, "+="], [number, "12345", "12345"], [";", ";"],
      [identifier, _state], [compound assignment, "%="], [number, "2147483648", "2147483648"], [";", ";"],
      [identifier, _state], ["/", "/"], [number, "2147483648", "2147483648"], [".", "."], [number, "0", "0"], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Grid], ["=", "="], ["(", "("], [identifier, width], [",", ","], [identifier, height], [")", ")"], ["{", "{"],
      [identifier, cells], ["=", "="], [identifier, fill], ["(", "("], [identifier, width], ["*", "*"], [identifier, height], [",", ","], ["false", "false"], [")", ")"], [";", ";"],
      [identifier, _index], ["=", "="], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, x], [compound assignment, "+="], [identifier, width], [";", ";"],
      [identifier, y], [compound assignment, "+="], [identifier, height], [";", ";"],
      ["(", "("], [identifier, y], ["%", "%"], [identifier, height], [")", ")"], ["*", "*"], [identifier, width], ["+", "+"], [identifier, x], ["%", "%"], [identifier, width], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, get], ["=", "="], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"], [identifier, cells], ["[", "["], [identifier, _index], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["]", "]"], [";", ";"], ["}", "}"], [";", ";"],
      [identifier, set], ["=", "="], ["(", "("], [identifier, x], [",", ","], [identifier, y], [",", ","], [identifier, alive], [")", ")"], ["{", "{"], [identifier, cells], ["[", "["], [identifier, _index], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["]", "]"], ["=", "="], [identifier, alive], [";", ";"], ["}", "}"], [";", ";"],
      [identifier, visit], ["=", "="], ["(", "("], [identifier, action], [")", ")"], ["{", "{"],
      [identifier, range], ["(", "("], [number, "0", "0"], [",", ","], [identifier, height], [")", ")"], ["|", "|"], [identifier, each], ["(", "("], ["(", "("], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, range], ["(", "("], [number, "0", "0"], [",", ","], [identifier, width], [")", ")"], ["|", "|"], [identifier, each], ["(", "("], ["(", "("], [identifier, x], [")", ")"], ["{", "{"], [identifier, action], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], [";", ";"], ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, neighbours], ["=", "="], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, OFFSETS], ["|", "|"], [identifier, count], ["(", "("], ["(", "("], [identifier, d], [")", ")"], ["{", "{"], [identifier, get], ["(", "("], [identifier, x], ["+", "+"], [identifier, d], ["[", "["], [number, "0", "0"], ["]", "]"], [",", ","], [identifier, y], ["+", "+"], [identifier, d], ["[", "["], [number, "1", "1"], ["]", "]"], [")", ")"], [";", ";"], ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Rules], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, survives], ["=", "="], ["(", "("], [identifier, alive], [",", ","], [identifier, n], [")", ")"], ["{", "{"],
      [identifier, any], ["(", "("], [identifier, n], [comparison, "=="], [number, "3", "3"], [",", ","], [identifier, all], ["(", "("], [identifier, alive], [",", ","], [identifier, n], [comparison, ">="], [number, "2", "2"], [",", ","], [identifier, n], [comparison, "<="], [number, "3", "3"], [")", ")"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, step], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, next], ["=", "="], [identifier, Grid], ["(", "("], [identifier, width], [",", ","], [identifier, height], [")", ")"], [";", ";"],
      [identifier, visit], ["(", "("], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, next], [".", "."], [identifier, set], ["(", "("], [identifier, x], [",", ","], [identifier, y], [",", ","], [identifier, survives], ["(", "("], [identifier, get], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], [",", ","], [identifier, neighbours], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], [")", ")"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, next], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Drawing], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, stamp], ["=", "="], ["(", "("], [identifier, pattern], [",", ","], [identifier, left], [",", ","], [identifier, top], [")", ")"], ["{", "{"],
      [identifier, pattern], [".", "."], [identifier, trim], ["(", "("], [")", ")"], [".", "."], [identifier, split], ["(", "("], [string, "'\\n'", '\n'], [")", ")"], ["|", "|"], [identifier, each_indexed], ["(", "("], ["(", "("], [identifier, row], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, row], ["|", "|"], [identifier, each_indexed], ["(", "("], ["(", "("], [identifier, mark], [",", ","], [identifier, x], [")", ")"], ["{", "{"],
      [identifier, set], ["(", "("], [identifier, left], ["+", "+"], [identifier, x], [",", ","], [identifier, top], ["+", "+"], [identifier, y], [",", ","], [identifier, mark], [comparison, "!="], [string, "'.'", "."], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, render], ["=", "="], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, text], ["=", "="], [string, '""', ""], [";", ";"],
      [identifier, visit], ["(", "("], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, text], [compound assignment, "+="], [identifier, choose], ["(", "("], [identifier, get], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], [",", ","], [string, '"█"', "█"], [",", ","], [string, '" "', " "], [")", ")"], [";", ";"],
      [identifier, when], ["(", "("], [identifier, x], [comparison, "=="], [identifier, width], ["-", "-"], [number, "1", "1"], [",", ","], ["(", "("], [")", ")"], ["{", "{"], [identifier, text], [compound assignment, "+="], [string, '"\n"', '\n'], [";", ";"], ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, text], [";", ";"],
      ["}", "}"], [";", ";"],
      ["}", "}"], [";", ";"],
      [identifier, Rules], ["(", "("], [")", ")"], [insert, "->"], [identifier, Grid], [";", ";"],
      [identifier, Drawing], ["(", "("], [")", ")"], [insert, "->"], [identifier, Grid], [";", ";"],
      [identifier, world], ["=", "="], [identifier, Grid], ["(", "("], [identifier, WIDTH], [",", ","], [identifier, HEIGHT], [")", ")"], [";", ";"],
      [identifier, world], [".", "."], [identifier, stamp], ["(", "("], [identifier, GLIDER], [",", ","], [number, "1", "1"], [",", ","], [number, "1", "1"], [")", ")"], [";", ";"],
      [identifier, dice], ["=", "="], [identifier, Random], ["(", "("], [number, "0042", "0042"], [")", ")"], [";", ";"],
      [identifier, world], [".", "."], [identifier, visit], ["(", "("], ["(", "("], [identifier, x], [",", ","], [identifier, y], [")", ")"], ["{", "{"],
      [identifier, when], ["(", "("], [identifier, all], ["(", "("], [identifier, x], [comparison, ">"], [identifier, WIDTH], ["/", "/"], [number, "2", "2"], [",", ","], [identifier, dice], [".", "."], [identifier, next], ["(", "("], [")", ")"], [comparison, "<"], [number, "0", "0"], [".", "."], [number, "3", "3"], [")", ")"], [",", ","], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, world], [".", "."], [identifier, set], ["(", "("], [identifier, x], [",", ","], [identifier, y], [",", ","], ["true", "true"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      [identifier, previous], ["=", "="], ["null", "null"], [";", ";"],
      [identifier, delay], ["=", "="], [number, "400", "400"], [";", ";"],
      [identifier, generation], ["=", "="], [number, "0", "0"], [";", ";"],
      [identifier, until], ["(", "("], ["(", "("], [")", ")"], ["{", "{"], [identifier, any], ["(", "("], [identifier, world], [".", "."], [identifier, cells], [comparison, "=="], [identifier, previous], [",", ","], [identifier, generation], [comparison, ">"], [number, "99", "99"], [")", ")"], [";", ";"], ["}", "}"], [",", ","], ["(", "("], [")", ")"], ["{", "{"],
      [identifier, print], ["(", "("], [string, "'Generation '", "Generation "], ["+", "+"], [identifier, generation], [")", ")"], [";", ";"],
      [identifier, print], ["(", "("], [identifier, world], [".", "."], [identifier, render], ["(", "("], [")", ")"], [")", ")"], [";", ";"],
      [identifier, previous], ["=", "="], [identifier, world], [".", "."], [identifier, cells], [";", ";"],
      [identifier, world], ["=", "="], [identifier, world], [".", "."], [identifier, step], ["(", "("], [")", ")"], [";", ";"],
      [identifier, generation], [compound assignment, "+="], [number, "1", "1"], [";", ";"],
      [identifier, delay], [compound assignment, "/="], [number, "1", "1"], [".", "."], [number, "05", "05"], [";", ";"],
      [identifier, sleep], ["(", "("], [identifier, delay], [")", ")"], [";", ";"],
      ["}", "}"], [")", ")"], [";", ";"],
      ]
