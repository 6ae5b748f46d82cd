# Whole programs, which rest on no ruling and so have no annotations. Each row of tokens is one line of the source.
cases:
  - name: weather-report
    covers: [comment.line, constant.definition, float.form, array.structs, string.form]
    source: |
      // Summarises a week of readings from one weather station.

      "Skarvøy lighthouse" ::station const
      41.5 ::altitude const
      1_013.25 ::standard_pressure const
      0.12 ::pressure_per_metre const
      3.6 ::kmh_per_ms const
      17.2 ::gale_speed const
      true ::use_metric const

      [f64 f64 f64] { temperature pressure wind } ::Reading struct

      [
          {4.5 1_002.1 6.0}
          {5.25 998.7 11.4}
          {3.0 987.3 19.8}    // the storm
          {2.75 991.0 17.2}
          {6.5 1_008.9 4.1}
          {8.0 1_016.4 0.0}
          {7.125 1_020.0 2.3}
      ] ::week const

      ["Mon" "Tue" "Wed" "Thu" "Fri" "Sat" "Sun"] ::day_names const

      // Upper bounds of the Beaufort forces, in m/s.
      [0.5 1.5 3.3 5.5 7.9 10.7 13.8 17.1 20.7] ::beaufort const

      // Conversions

      {
          9.0 * 5.0 / 32.0 add
      } ::to_fahrenheit fn

      {
          kmh_per_ms *
      } ::to_kmh fn

      {
          altitude pressure_per_metre * add
      } ::at_sea_level fn

      {
          ::speed bind
          beaufort { speed lt } filter length
      } ::force fn

      // Statistics

      {
          0.0 { add } fold
      } ::sum fn

      {
          dup sum swap length to_f64 /
      } ::mean fn

      {
          dup mean ::centre bind
          { centre sub dup * } map
          mean sqrt
      } ::deviation fn

      {
          ::field bind
          week { field get } map
      } ::column fn

      // Output

      {
          use_metric
          { print "°C" print }
          { to_fahrenheit print "\u{00B0}F" print }
          if
      } ::show_temperature fn

      {
          ::wind get gale_speed ge
          { '⚠' } { ' ' } if
      } ::warning_sign fn

      {
          ::index bind
          day_names index at print '\t' print
          week index at
          dup ::temperature get show_temperature
          dup ::pressure get at_sea_level print " hPa\t" print
          dup ::wind get to_kmh print " km/h, force " print
          dup ::wind get force print
          warning_sign print '\n' print
      } ::show_day fn

      {
          "Report for \"" print station print "\"\n" print
          0 7 { show_day } for
          "Mean: " print
          ::temperature column mean show_temperature
          " ± " print
          ::temperature column deviation print
          ::pressure column mean standard_pressure lt
          { "\nA low week 🌧\n" } { "\nA high week\n" } if print
      } ::main fn

      main
    tokens: [
      [string, '"Skarvøy lighthouse"', "Skarvøy lighthouse"], [identifier_literal, "::station", station], [identifier, const],
      [float, "41.5", "41.5"], [identifier_literal, "::altitude", altitude], [identifier, const],
      [float, "1_013.25", "1013.25"], [identifier_literal, "::standard_pressure", standard_pressure], [identifier, const],
      [float, "0.12", "0.12"], [identifier_literal, "::pressure_per_metre", pressure_per_metre], [identifier, const],
      [float, "3.6", "3.6"], [identifier_literal, "::kmh_per_ms", kmh_per_ms], [identifier, const],
      [float, "17.2", "17.2"], [identifier_literal, "::gale_speed", gale_speed], [identifier, const],
      [boolean, "true", "true"], [identifier_literal, "::use_metric", use_metric], [identifier, const],
      [punctuation, "["], [identifier, f64], [identifier, f64], [identifier, f64], [punctuation, "]"], [punctuation, "{"], [identifier, temperature], [identifier, pressure], [identifier, wind], [punctuation, "}"], [identifier_literal, "::Reading", Reading], [identifier, struct],
      [punctuation, "["],
      [punctuation, "{"], [float, "4.5", "4.5"], [float, "1_002.1", "1002.1"], [float, "6.0", "6.0"], [punctuation, "}"],
      [punctuation, "{"], [float, "5.25", "5.25"], [float, "998.7", "998.7"], [float, "11.4", "11.4"], [punctuation, "}"],
      [punctuation, "{"], [float, "3.0", "3.0"], [float, "987.3", "987.3"], [float, "19.8", "19.8"], [punctuation, "}"],
      [punctuation, "{"], [float, "2.75", "2.75"], [float, "991.0", "991.0"], [float, "17.2", "17.2"], [punctuation, "}"],
      [punctuation, "{"], [float, "6.5", "6.5"], [float, "1_008.9", "1008.9"], [float, "4.1", "4.1"], [punctuation, "}"],
      [punctuation, "{"], [float, "8.0", "8.0"], [float, "1_016.4", "1016.4"], [float, "0.0", "0.0"], [punctuation, "}"],
      [punctuation, "{"], [float, "7.125", "7.125"], [float, "1_020.0", "1020.0"], [float, "2.3", "2.3"], [punctuation, "}"],
      [punctuation, "]"], [identifier_literal, "::week", week], [identifier, const],
      [punctuation, "["], [string, '"Mon"', "Mon"], [string, '"Tue"', "Tue"], [string, '"Wed"', "Wed"], [string, '"Thu"', "Thu"], [string, '"Fri"', "Fri"], [string, '"Sat"', "Sat"], [string, '"Sun"', "Sun"], [punctuation, "]"], [identifier_literal, "::day_names", day_names], [identifier, const],
      [punctuation, "["], [float, "0.5", "0.5"], [float, "1.5", "1.5"], [float, "3.3", "3.3"], [float, "5.5", "5.5"], [float, "7.9", "7.9"], [float, "10.7", "10.7"], [float, "13.8", "13.8"], [float, "17.1", "17.1"], [float, "20.7", "20.7"], [punctuation, "]"], [identifier_literal, "::beaufort", beaufort], [identifier, const],
      [punctuation, "{"],
      [float, "9.0", "9.0"], [operator, "*"], [float, "5.0", "5.0"], [operator, "/"], [float, "32.0", "32.0"], [identifier, add],
      [punctuation, "}"], [identifier_literal, "::to_fahrenheit", to_fahrenheit], [identifier, fn],
      [punctuation, "{"],
      [identifier, kmh_per_ms], [operator, "*"],
      [punctuation, "}"], [identifier_literal, "::to_kmh", to_kmh], [identifier, fn],
      [punctuation, "{"],
      [identifier, altitude], [identifier, pressure_per_metre], [operator, "*"], [identifier, add],
      [punctuation, "}"], [identifier_literal, "::at_sea_level", at_sea_level], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::speed", speed], [identifier, bind],
      [identifier, beaufort], [punctuation, "{"], [identifier, speed], [identifier, lt], [punctuation, "}"], [identifier, filter], [identifier, length],
      [punctuation, "}"], [identifier_literal, "::force", force], [identifier, fn],
      [punctuation, "{"],
      [float, "0.0", "0.0"], [punctuation, "{"], [identifier, add], [punctuation, "}"], [identifier, fold],
      [punctuation, "}"], [identifier_literal, "::sum", sum], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [identifier, sum], [identifier, swap], [identifier, length], [identifier, to_f64], [operator, "/"],
      [punctuation, "}"], [identifier_literal, "::mean", mean], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [identifier, mean], [identifier_literal, "::centre", centre], [identifier, bind],
      [punctuation, "{"], [identifier, centre], [identifier, sub], [identifier, dup], [operator, "*"], [punctuation, "}"], [identifier, map],
      [identifier, mean], [identifier, sqrt],
      [punctuation, "}"], [identifier_literal, "::deviation", deviation], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::field", field], [identifier, bind],
      [identifier, week], [punctuation, "{"], [identifier, field], [identifier, get], [punctuation, "}"], [identifier, map],
      [punctuation, "}"], [identifier_literal, "::column", column], [identifier, fn],
      [punctuation, "{"],
      [identifier, use_metric],
      [punctuation, "{"], [identifier, print], [string, '"°C"', "°C"], [identifier, print], [punctuation, "}"],
      [punctuation, "{"], [identifier, to_fahrenheit], [identifier, print], [string, '"\u{00B0}F"', "°F"], [identifier, print], [punctuation, "}"],
      [identifier, if],
      [punctuation, "}"], [identifier_literal, "::show_temperature", show_temperature], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::wind", wind], [identifier, get], [identifier, gale_speed], [identifier, ge],
      [punctuation, "{"], [char, "'⚠'", "⚠"], [punctuation, "}"], [punctuation, "{"], [char, "' '", " "], [punctuation, "}"], [identifier, if],
      [punctuation, "}"], [identifier_literal, "::warning_sign", warning_sign], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::index", index], [identifier, bind],
      [identifier, day_names], [identifier, index], [identifier, at], [identifier, print], [char, "'\\t'", "\t"], [identifier, print],
      [identifier, week], [identifier, index], [identifier, at],
      [identifier, dup], [identifier_literal, "::temperature", temperature], [identifier, get], [identifier, show_temperature],
      [identifier, dup], [identifier_literal, "::pressure", pressure], [identifier, get], [identifier, at_sea_level], [identifier, print], [string, '" hPa\t"', " hPa\t"], [identifier, print],
      [identifier, dup], [identifier_literal, "::wind", wind], [identifier, get], [identifier, to_kmh], [identifier, print], [string, '" km/h, force "', " km/h, force "], [identifier, print],
      [identifier, dup], [identifier_literal, "::wind", wind], [identifier, get], [identifier, force], [identifier, print],
      [identifier, warning_sign], [identifier, print], [char, "'\\n'", "\n"], [identifier, print],
      [punctuation, "}"], [identifier_literal, "::show_day", show_day], [identifier, fn],
      [punctuation, "{"],
      [string, '"Report for \""', 'Report for "'], [identifier, print], [identifier, station], [identifier, print], [string, '"\"\n"', "\"\n"], [identifier, print],
      [integer, "0", "0"], [integer, "7", "7"], [punctuation, "{"], [identifier, show_day], [punctuation, "}"], [identifier, for],
      [string, '"Mean: "', "Mean: "], [identifier, print],
      [identifier_literal, "::temperature", temperature], [identifier, column], [identifier, mean], [identifier, show_temperature],
      [string, '" ± "', " ± "], [identifier, print],
      [identifier_literal, "::temperature", temperature], [identifier, column], [identifier, deviation], [identifier, print],
      [identifier_literal, "::pressure", pressure], [identifier, column], [identifier, mean], [identifier, standard_pressure], [identifier, lt],
      [punctuation, "{"], [string, '"\nA low week 🌧\n"', "\nA low week 🌧\n"], [punctuation, "}"], [punctuation, "{"], [string, '"\nA high week\n"', "\nA high week\n"], [punctuation, "}"], [identifier, if], [identifier, print],
      [punctuation, "}"], [identifier_literal, "::main", main], [identifier, fn],
      [identifier, main],
      ]

  - name: hex-dump
    covers: [comment.line, constant.definition, integer.hex, char.form, escape.simple]
    source: |
      // Writes a file as rows of bytes, then its CRC-32.

      16 ::ROW_WIDTH const
      0x0F ::LOW_NIBBLE const
      0b0111_1111 ::DELETE const
      0o644 ::OUTPUT_MODE const
      1_048_576 ::MAX_BYTES const
      0xEDB8_8320 ::POLYNOMIAL const
      0xFFFF_FFFF ::ALL_ONES const
      false ::VERBOSE const

      "0123456789abcdef" ::DIGITS const
      [0x89 0x50 0x4E 0x47] ::PNG_MAGIC const
      [[0 7] [8 15]] ::HALVES const

      [
          {'\0' "\\0"}
          {'\t' "\\t"}
          {'\n' "\\n"}
          {'\r' "\\r"}
          {'\x1B' "\\e"}
          {'\'' "'"}
      ] ::MNEMONICS const

      // Formatting

      {
          LOW_NIBBLE and DIGITS swap at put
      } ::put_nibble fn

      {
          dup 16 / put_nibble
          put_nibble
      } ::put_byte fn

      {
          ::word bind
          [24 16 8 0] {
              word swap shr 0xff and put_byte
          } each
      } ::put_word fn

      {
          dup '\x20' to_u8 ge
          swap DELETE lt
          and
      } ::is_printable fn

      {
          dup is_printable
          { to_char }
          { drop '\u{00B7}' }    // middle dot
          if put
      } ::put_glyph fn

      {
          ::row bind
          ROW_WIDTH * put_word ": " put
          HALVES {
              row swap slice { put_byte ' ' put } each
              ' ' put
          } each
          '|' put row { put_glyph } each "|\r\n" put
      } ::put_row fn

      // Checksum

      {
          dup 0b1 and 0 eq
          { 2 / }
          { 2 / POLYNOMIAL xor }
          if
      } ::_shift_bit fn

      {
          xor 8 { _shift_bit } times
      } ::_mix_byte fn

      {
          ALL_ONES { _mix_byte } fold
          ALL_ONES xor
      } ::crc32 fn

      // Entry point

      {
          "usage: hexdump FILE  # see docs//hexdump\n" put
          2 exit
      } ::usage fn

      {
          args length 1 ne { usage } when
          args 0 at read_bytes ::data bind
          data length MAX_BYTES gt {
              "file too large\n" put 1 exit
          } when
          "dump.txt" OUTPUT_MODE redirect
          VERBOSE data PNG_MAGIC starts_with and {
              "PNG image \u{1F5BC}\n" put
          } when
          data ROW_WIDTH chunks { put_row } each_indexed
          "crc32 " put data crc32 put_word '\n' put
          true
      } ::main fn

      main drop
    tokens: [
      [integer, "16", "16"], [identifier_literal, "::ROW_WIDTH", ROW_WIDTH], [identifier, const],
      [integer, "0x0F", "15"], [identifier_literal, "::LOW_NIBBLE", LOW_NIBBLE], [identifier, const],
      [integer, "0b0111_1111", "127"], [identifier_literal, "::DELETE", DELETE], [identifier, const],
      [integer, "0o644", "420"], [identifier_literal, "::OUTPUT_MODE", OUTPUT_MODE], [identifier, const],
      [integer, "1_048_576", "1048576"], [identifier_literal, "::MAX_BYTES", MAX_BYTES], [identifier, const],
      [integer, "0xEDB8_8320", "3988292384"], [identifier_literal, "::POLYNOMIAL", POLYNOMIAL], [identifier, const],
      [integer, "0xFFFF_FFFF", "4294967295"], [identifier_literal, "::ALL_ONES", ALL_ONES], [identifier, const],
      [boolean, "false", "false"], [identifier_literal, "::VERBOSE", VERBOSE], [identifier, const],
      [string, '"0123456789abcdef"', "0123456789abcdef"], [identifier_literal, "::DIGITS", DIGITS], [identifier, const],
      [punctuation, "["], [integer, "0x89", "137"], [integer, "0x50", "80"], [integer, "0x4E", "78"], [integer, "0x47", "71"], [punctuation, "]"], [identifier_literal, "::PNG_MAGIC", PNG_MAGIC], [identifier, const],
      [punctuation, "["], [punctuation, "["], [integer, "0", "0"], [integer, "7", "7"], [punctuation, "]"], [punctuation, "["], [integer, "8", "8"], [integer, "15", "15"], [punctuation, "]"], [punctuation, "]"], [identifier_literal, "::HALVES", HALVES], [identifier, const],
      [punctuation, "["],
      [punctuation, "{"], [char, "'\\0'", "\u0000"], [string, '"\\0"', '\0'], [punctuation, "}"],
      [punctuation, "{"], [char, "'\\t'", "\t"], [string, '"\\t"', '\t'], [punctuation, "}"],
      [punctuation, "{"], [char, "'\\n'", "\n"], [string, '"\\n"', '\n'], [punctuation, "}"],
      [punctuation, "{"], [char, "'\\r'", "\r"], [string, '"\\r"', '\r'], [punctuation, "}"],
      [punctuation, "{"], [char, "'\\x1B'", "\u001B"], [string, '"\\e"', '\e'], [punctuation, "}"],
      [punctuation, "{"], [char, "'\\''", "'"], [string, '"''"', "'"], [punctuation, "}"],
      [punctuation, "]"], [identifier_literal, "::MNEMONICS", MNEMONICS], [identifier, const],
      [punctuation, "{"],
      [identifier, LOW_NIBBLE], [identifier, and], [identifier, DIGITS], [identifier, swap], [identifier, at], [identifier, put],
      [punctuation, "}"], [identifier_literal, "::put_nibble", put_nibble], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [integer, "16", "16"], [operator, "/"], [identifier, put_nibble],
      [identifier, put_nibble],
      [punctuation, "}"], [identifier_literal, "::put_byte", put_byte], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::word", word], [identifier, bind],
      [punctuation, "["], [integer, "24", "24"], [integer, "16", "16"], [integer, "8", "8"], [integer, "0", "0"], [punctuation, "]"], [punctuation, "{"],
      [identifier, word], [identifier, swap], [identifier, shr], [integer, "0xff", "255"], [identifier, and], [identifier, put_byte],
      [punctuation, "}"], [identifier, each],
      [punctuation, "}"], [identifier_literal, "::put_word", put_word], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [char, "'\\x20'", " "], [identifier, to_u8], [identifier, ge],
      [identifier, swap], [identifier, DELETE], [identifier, lt],
      [identifier, and],
      [punctuation, "}"], [identifier_literal, "::is_printable", is_printable], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [identifier, is_printable],
      [punctuation, "{"], [identifier, to_char], [punctuation, "}"],
      [punctuation, "{"], [identifier, drop], [char, "'\\u{00B7}'", "·"], [punctuation, "}"],
      [identifier, if], [identifier, put],
      [punctuation, "}"], [identifier_literal, "::put_glyph", put_glyph], [identifier, fn],
      [punctuation, "{"],
      [identifier_literal, "::row", row], [identifier, bind],
      [identifier, ROW_WIDTH], [operator, "*"], [identifier, put_word], [string, '": "', ": "], [identifier, put],
      [identifier, HALVES], [punctuation, "{"],
      [identifier, row], [identifier, swap], [identifier, slice], [punctuation, "{"], [identifier, put_byte], [char, "' '", " "], [identifier, put], [punctuation, "}"], [identifier, each],
      [char, "' '", " "], [identifier, put],
      [punctuation, "}"], [identifier, each],
      [char, "'|'", "|"], [identifier, put], [identifier, row], [punctuation, "{"], [identifier, put_glyph], [punctuation, "}"], [identifier, each], [string, '"|\r\n"', "|\r\n"], [identifier, put],
      [punctuation, "}"], [identifier_literal, "::put_row", put_row], [identifier, fn],
      [punctuation, "{"],
      [identifier, dup], [integer, "0b1", "1"], [identifier, and], [integer, "0", "0"], [identifier, eq],
      [punctuation, "{"], [integer, "2", "2"], [operator, "/"], [punctuation, "}"],
      [punctuation, "{"], [integer, "2", "2"], [operator, "/"], [identifier, POLYNOMIAL], [identifier, xor], [punctuation, "}"],
      [identifier, if],
      [punctuation, "}"], [identifier_literal, "::_shift_bit", _shift_bit], [identifier, fn],
      [punctuation, "{"],
      [identifier, xor], [integer, "8", "8"], [punctuation, "{"], [identifier, _shift_bit], [punctuation, "}"], [identifier, times],
      [punctuation, "}"], [identifier_literal, "::_mix_byte", _mix_byte], [identifier, fn],
      [punctuation, "{"],
      [identifier, ALL_ONES], [punctuation, "{"], [identifier, _mix_byte], [punctuation, "}"], [identifier, fold],
      [identifier, ALL_ONES], [identifier, xor],
      [punctuation, "}"], [identifier_literal, "::crc32", crc32], [identifier, fn],
      [punctuation, "{"],
      [string, '"usage: hexdump FILE  # see docs//hexdump\n"', "usage: hexdump FILE  # see docs//hexdump\n"], [identifier, put],
      [integer, "2", "2"], [identifier, exit],
      [punctuation, "}"], [identifier_literal, "::usage", usage], [identifier, fn],
      [punctuation, "{"],
      [identifier, args], [identifier, length], [integer, "1", "1"], [identifier, ne], [punctuation, "{"], [identifier, usage], [punctuation, "}"], [identifier, when],
      [identifier, args], [integer, "0", "0"], [identifier, at], [identifier, read_bytes], [identifier_literal, "::data", data], [identifier, bind],
      [identifier, data], [identifier, length], [identifier, MAX_BYTES], [identifier, gt], [punctuation, "{"],
      [string, '"file too large\n"', "file too large\n"], [identifier, put], [integer, "1", "1"], [identifier, exit],
      [punctuation, "}"], [identifier, when],
      [string, '"dump.txt"', "dump.txt"], [identifier, OUTPUT_MODE], [identifier, redirect],
      [identifier, VERBOSE], [identifier, data], [identifier, PNG_MAGIC], [identifier, starts_with], [identifier, and], [punctuation, "{"],
      [string, '"PNG image \u{1F5BC}\n"', "PNG image 🖼\n"], [identifier, put],
      [punctuation, "}"], [identifier, when],
      [identifier, data], [identifier, ROW_WIDTH], [identifier, chunks], [punctuation, "{"], [identifier, put_row], [punctuation, "}"], [identifier, each_indexed],
      [string, '"crc32 "', "crc32 "], [identifier, put], [identifier, data], [identifier, crc32], [identifier, put_word], [char, "'\\n'", "\n"], [identifier, put],
      [boolean, "true", "true"],
      [punctuation, "}"], [identifier_literal, "::main", main], [identifier, fn],
      [identifier, main], [identifier, drop],
      ]
