# A whole program: floats, mutable cells, externals and non-ASCII names.
cases:
  - name: orbit
    covers: [token.stream, identifier.unicode]
    source: |
      // Steps a satellite round the Earth, printing its altitude.
      import { range, forEach } from "std/list"

      external sqrt: (Float) -> Float = "Math.sqrt"
      external log: (String) -> Unit = "console.log"
      external fixed: (Float, Int) -> String = "toFixed" from "./format.js"

      type Vec = { x: Float, y: Float }
      type Body = { position: Vec, velocity: Vec }
      type Fate =
        | Orbiting
        | Crashed(Int)
        | Escaped(Int)

      let G = 6.674_30e-11
      let 地球 = { mass: 5.9722E24, radius: 6_371_000.0 }
      let μ = G * 地球.mass
      let Δt = 0.5
      let farAway = 1e+9

      // Display options
      let COLOUR = 0b0000_0001
      let VERBOSE = 0b0000_0010
      let palette = { calm: 0x2E_8B_57, alarm: 0xff4500 }

      let add = (a, b) => { x: a.x + b.x, y: a.y + b.y }
      let scale = (k, v) => { x: k * v.x, y: k * v.y }
      let dot = (a, b) => a.x * b.x + a.y * b.y
      let norm = (v) => unsafe { sqrt(dot(v, v)) }

      let gravity = (position) => {
        let r = norm(position)
        scale(-μ / (r * r * r), position)
      }

      /** Leapfrog: half a kick, a drift, half a kick. **/
      let step = (body: Body): Body => {
        let kick = (v, at) => add(v, scale(Δt / 2.0, gravity(at)))
        let half = kick(body.velocity, body.position)
        let position = add(body.position, scale(Δt, half))
        let velocity = kick(half, position)
        { position, velocity }
      }

      let altitude = (body) => norm(body.position) - 地球.radius
      let toKm = (metres) => metres * 1e-3
      let altitudeKm = toKm << altitude

      let énergie = (body) =>
        0.5 * dot(body.velocity, body.velocity)
          - μ / norm(body.position)

      let judge = (body, tick) =>
        if altitude(body) <= 0.0 then Crashed(tick)
        else if énergie(body) >= 0.0 && altitude(body) > farAway then Escaped(tick)
        else Orbiting

      let has = (options, flag) => options / flag % 2 == 1

      let bold = (options, text) =>
        if has(options, COLOUR) then "\x1B[1m" & text & "\x1b[0m" else text

      let describe = (fate) => match fate {
        | Orbiting => "\u{1F6F0} still up"
        | Crashed(_) => "💥 came down"
        | Escaped(_) => "gone \u2192 \u{221E}"
      }

      let launch = (height) => {
        let r = 地球.radius + height;
        let speed = unsafe { sqrt(μ / r) };
        { position: { x: r, y: 0.0 }, velocity: { x: 0.0, y: speed } }
      }

      export let simulate = (height, ticks, options) => {
        let mut body = ref(launch(height))
        let mut fate = ref(Orbiting)

        range(0, ticks) |> forEach((tick) => {
          if !fate == Orbiting then {
            body := step(!body)
            fate := judge(!body, tick)
          }
          if has(options, VERBOSE) || tick % 1_200 == 0 then unsafe {
            log(fixed(altitudeKm(!body), 1) & " km\r\n")
          }
        })

        bold(options, describe(!fate))
      }

      export let usage = """usage: orbit HEIGHT [TICKS]

        HEIGHT  metres above "sea level"
        TICKS   steps of half a second
        Settings are read from C:\\orbit\\settings.
      """

      let outcome = simulate(
        4.08e5,
        11_160,
        COLOUR + VERBOSE,  // everything switched on
      )
      unsafe { log(outcome) }
    tokens: [
      [newline, "\n"],
      [keyword, import], [punctuation, "{"], [identifier, range], [punctuation, ","], [identifier, forEach], [punctuation, "}"], [keyword, from], [string, '"std/list"', "std/list"], [newline, "\n"],
      [newline, "\n"],
      [keyword, external], [identifier, sqrt], [punctuation, ":"], [punctuation, "("], [identifier, Float], [punctuation, ")"], [operator, "->"], [identifier, Float], [punctuation, "="], [string, '"Math.sqrt"', "Math.sqrt"], [newline, "\n"],
      [keyword, external], [identifier, log], [punctuation, ":"], [punctuation, "("], [identifier, String], [punctuation, ")"], [operator, "->"], [identifier, Unit], [punctuation, "="], [string, '"console.log"', "console.log"], [newline, "\n"],
      [keyword, external], [identifier, fixed], [punctuation, ":"], [punctuation, "("], [identifier, Float], [punctuation, ","], [identifier, Int], [punctuation, ")"], [operator, "->"], [identifier, String], [punctuation, "="], [string, '"toFixed"', toFixed], [keyword, from], [string, '"./format.js"', "./format.js"], [newline, "\n"],
      [newline, "\n"],
      [keyword, type], [identifier, Vec], [punctuation, "="], [punctuation, "{"], [identifier, x], [punctuation, ":"], [identifier, Float], [punctuation, ","], [identifier, y], [punctuation, ":"], [identifier, Float], [punctuation, "}"], [newline, "\n"],
      [keyword, type], [identifier, Body], [punctuation, "="], [punctuation, "{"], [identifier, position], [punctuation, ":"], [identifier, Vec], [punctuation, ","], [identifier, velocity], [punctuation, ":"], [identifier, Vec], [punctuation, "}"], [newline, "\n"],
      [keyword, type], [identifier, Fate], [punctuation, "="], [newline, "\n"],
      [punctuation, "|"], [identifier, Orbiting], [newline, "\n"],
      [punctuation, "|"], [identifier, Crashed], [punctuation, "("], [identifier, Int], [punctuation, ")"], [newline, "\n"],
      [punctuation, "|"], [identifier, Escaped], [punctuation, "("], [identifier, Int], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, G], [punctuation, "="], [float, "6.674_30e-11", "6.6743e-11"], [newline, "\n"],
      [keyword, let], [identifier, "地球"], [punctuation, "="], [punctuation, "{"], [identifier, mass], [punctuation, ":"], [float, "5.9722E24", "5.9722e+24"], [punctuation, ","], [identifier, radius], [punctuation, ":"], [float, "6_371_000.0", "6371000.0"], [punctuation, "}"], [newline, "\n"],
      [keyword, let], [identifier, "μ"], [punctuation, "="], [identifier, G], [operator, "*"], [identifier, "地球"], [operator, "."], [identifier, mass], [newline, "\n"],
      [keyword, let], [identifier, "Δt"], [punctuation, "="], [float, "0.5", "0.5"], [newline, "\n"],
      [keyword, let], [identifier, farAway], [punctuation, "="], [float, "1e+9", "1000000000.0"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, COLOUR], [punctuation, "="], [integer, "0b0000_0001", "1"], [newline, "\n"],
      [keyword, let], [identifier, VERBOSE], [punctuation, "="], [integer, "0b0000_0010", "2"], [newline, "\n"],
      [keyword, let], [identifier, palette], [punctuation, "="], [punctuation, "{"], [identifier, calm], [punctuation, ":"], [integer, "0x2E_8B_57", "3050327"], [punctuation, ","], [identifier, alarm], [punctuation, ":"], [integer, "0xff4500", "16729344"], [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, add], [punctuation, "="], [punctuation, "("], [identifier, a], [punctuation, ","], [identifier, b], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [identifier, x], [punctuation, ":"], [identifier, a], [operator, "."], [identifier, x], [operator, "+"], [identifier, b], [operator, "."], [identifier, x], [punctuation, ","], [identifier, y], [punctuation, ":"], [identifier, a], [operator, "."], [identifier, y], [operator, "+"], [identifier, b], [operator, "."], [identifier, y], [punctuation, "}"], [newline, "\n"],
      [keyword, let], [identifier, scale], [punctuation, "="], [punctuation, "("], [identifier, k], [punctuation, ","], [identifier, v], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [identifier, x], [punctuation, ":"], [identifier, k], [operator, "*"], [identifier, v], [operator, "."], [identifier, x], [punctuation, ","], [identifier, y], [punctuation, ":"], [identifier, k], [operator, "*"], [identifier, v], [operator, "."], [identifier, y], [punctuation, "}"], [newline, "\n"],
      [keyword, let], [identifier, dot], [punctuation, "="], [punctuation, "("], [identifier, a], [punctuation, ","], [identifier, b], [punctuation, ")"], [operator, "=>"], [identifier, a], [operator, "."], [identifier, x], [operator, "*"], [identifier, b], [operator, "."], [identifier, x], [operator, "+"], [identifier, a], [operator, "."], [identifier, y], [operator, "*"], [identifier, b], [operator, "."], [identifier, y], [newline, "\n"],
      [keyword, let], [identifier, norm], [punctuation, "="], [punctuation, "("], [identifier, v], [punctuation, ")"], [operator, "=>"], [keyword, unsafe], [punctuation, "{"], [identifier, sqrt], [punctuation, "("], [identifier, dot], [punctuation, "("], [identifier, v], [punctuation, ","], [identifier, v], [punctuation, ")"], [punctuation, ")"], [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, gravity], [punctuation, "="], [punctuation, "("], [identifier, position], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, r], [punctuation, "="], [identifier, norm], [punctuation, "("], [identifier, position], [punctuation, ")"], [newline, "\n"],
      [identifier, scale], [punctuation, "("], [operator, "-"], [identifier, "μ"], [operator, "/"], [punctuation, "("], [identifier, r], [operator, "*"], [identifier, r], [operator, "*"], [identifier, r], [punctuation, ")"], [punctuation, ","], [identifier, position], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, step], [punctuation, "="], [punctuation, "("], [identifier, body], [punctuation, ":"], [identifier, Body], [punctuation, ")"], [punctuation, ":"], [identifier, Body], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, kick], [punctuation, "="], [punctuation, "("], [identifier, v], [punctuation, ","], [identifier, at], [punctuation, ")"], [operator, "=>"], [identifier, add], [punctuation, "("], [identifier, v], [punctuation, ","], [identifier, scale], [punctuation, "("], [identifier, "Δt"], [operator, "/"], [float, "2.0", "2.0"], [punctuation, ","], [identifier, gravity], [punctuation, "("], [identifier, at], [punctuation, ")"], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [keyword, let], [identifier, half], [punctuation, "="], [identifier, kick], [punctuation, "("], [identifier, body], [operator, "."], [identifier, velocity], [punctuation, ","], [identifier, body], [operator, "."], [identifier, position], [punctuation, ")"], [newline, "\n"],
      [keyword, let], [identifier, position], [punctuation, "="], [identifier, add], [punctuation, "("], [identifier, body], [operator, "."], [identifier, position], [punctuation, ","], [identifier, scale], [punctuation, "("], [identifier, "Δt"], [punctuation, ","], [identifier, half], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [keyword, let], [identifier, velocity], [punctuation, "="], [identifier, kick], [punctuation, "("], [identifier, half], [punctuation, ","], [identifier, position], [punctuation, ")"], [newline, "\n"],
      [punctuation, "{"], [identifier, position], [punctuation, ","], [identifier, velocity], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, altitude], [punctuation, "="], [punctuation, "("], [identifier, body], [punctuation, ")"], [operator, "=>"], [identifier, norm], [punctuation, "("], [identifier, body], [operator, "."], [identifier, position], [punctuation, ")"], [operator, "-"], [identifier, "地球"], [operator, "."], [identifier, radius], [newline, "\n"],
      [keyword, let], [identifier, toKm], [punctuation, "="], [punctuation, "("], [identifier, metres], [punctuation, ")"], [operator, "=>"], [identifier, metres], [operator, "*"], [float, "1e-3", "0.001"], [newline, "\n"],
      [keyword, let], [identifier, altitudeKm], [punctuation, "="], [identifier, toKm], [operator, "<<"], [identifier, altitude], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, "énergie"], [punctuation, "="], [punctuation, "("], [identifier, body], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [float, "0.5", "0.5"], [operator, "*"], [identifier, dot], [punctuation, "("], [identifier, body], [operator, "."], [identifier, velocity], [punctuation, ","], [identifier, body], [operator, "."], [identifier, velocity], [punctuation, ")"], [newline, "\n"],
      [operator, "-"], [identifier, "μ"], [operator, "/"], [identifier, norm], [punctuation, "("], [identifier, body], [operator, "."], [identifier, position], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, judge], [punctuation, "="], [punctuation, "("], [identifier, body], [punctuation, ","], [identifier, tick], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [keyword, if], [identifier, altitude], [punctuation, "("], [identifier, body], [punctuation, ")"], [operator, "<="], [float, "0.0", "0.0"], [keyword, then], [identifier, Crashed], [punctuation, "("], [identifier, tick], [punctuation, ")"], [newline, "\n"],
      [keyword, else], [keyword, if], [identifier, "énergie"], [punctuation, "("], [identifier, body], [punctuation, ")"], [operator, ">="], [float, "0.0", "0.0"], [operator, "&&"], [identifier, altitude], [punctuation, "("], [identifier, body], [punctuation, ")"], [operator, ">"], [identifier, farAway], [keyword, then], [identifier, Escaped], [punctuation, "("], [identifier, tick], [punctuation, ")"], [newline, "\n"],
      [keyword, else], [identifier, Orbiting], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, has], [punctuation, "="], [punctuation, "("], [identifier, options], [punctuation, ","], [identifier, flag], [punctuation, ")"], [operator, "=>"], [identifier, options], [operator, "/"], [identifier, flag], [operator, "%"], [integer, "2", "2"], [operator, "=="], [integer, "1", "1"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, bold], [punctuation, "="], [punctuation, "("], [identifier, options], [punctuation, ","], [identifier, text], [punctuation, ")"], [operator, "=>"], [newline, "\n"],
      [keyword, if], [identifier, has], [punctuation, "("], [identifier, options], [punctuation, ","], [identifier, COLOUR], [punctuation, ")"], [keyword, then], [string, '"\x1B[1m"', "\u001B[1m"], [operator, "&"], [identifier, text], [operator, "&"], [string, '"\x1b[0m"', "\u001B[0m"], [keyword, else], [identifier, text], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, describe], [punctuation, "="], [punctuation, "("], [identifier, fate], [punctuation, ")"], [operator, "=>"], [keyword, match], [identifier, fate], [punctuation, "{"], [newline, "\n"],
      [punctuation, "|"], [identifier, Orbiting], [operator, "=>"], [string, '"\u{1F6F0} still up"', "🛰 still up"], [newline, "\n"],
      [punctuation, "|"], [identifier, Crashed], [punctuation, "("], [identifier, _], [punctuation, ")"], [operator, "=>"], [string, '"💥 came down"', "💥 came down"], [newline, "\n"],
      [punctuation, "|"], [identifier, Escaped], [punctuation, "("], [identifier, _], [punctuation, ")"], [operator, "=>"], [string, '"gone \u2192 \u{221E}"', "gone → ∞"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, launch], [punctuation, "="], [punctuation, "("], [identifier, height], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [identifier, r], [punctuation, "="], [identifier, "地球"], [operator, "."], [identifier, radius], [operator, "+"], [identifier, height], [punctuation, ";"], [newline, "\n"],
      [keyword, let], [identifier, speed], [punctuation, "="], [keyword, unsafe], [punctuation, "{"], [identifier, sqrt], [punctuation, "("], [identifier, "μ"], [operator, "/"], [identifier, r], [punctuation, ")"], [punctuation, "}"], [punctuation, ";"], [newline, "\n"],
      [punctuation, "{"], [identifier, position], [punctuation, ":"], [punctuation, "{"], [identifier, x], [punctuation, ":"], [identifier, r], [punctuation, ","], [identifier, y], [punctuation, ":"], [float, "0.0", "0.0"], [punctuation, "}"], [punctuation, ","], [identifier, velocity], [punctuation, ":"], [punctuation, "{"], [identifier, x], [punctuation, ":"], [float, "0.0", "0.0"], [punctuation, ","], [identifier, y], [punctuation, ":"], [identifier, speed], [punctuation, "}"], [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, simulate], [punctuation, "="], [punctuation, "("], [identifier, height], [punctuation, ","], [identifier, ticks], [punctuation, ","], [identifier, options], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, let], [keyword, mut], [identifier, body], [punctuation, "="], [keyword, ref], [punctuation, "("], [identifier, launch], [punctuation, "("], [identifier, height], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [keyword, let], [keyword, mut], [identifier, fate], [punctuation, "="], [keyword, ref], [punctuation, "("], [identifier, Orbiting], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [identifier, range], [punctuation, "("], [integer, "0", "0"], [punctuation, ","], [identifier, ticks], [punctuation, ")"], [operator, "|>"], [identifier, forEach], [punctuation, "("], [punctuation, "("], [identifier, tick], [punctuation, ")"], [operator, "=>"], [punctuation, "{"], [newline, "\n"],
      [keyword, if], [operator, "!"], [identifier, fate], [operator, "=="], [identifier, Orbiting], [keyword, then], [punctuation, "{"], [newline, "\n"],
      [identifier, body], [operator, ":="], [identifier, step], [punctuation, "("], [operator, "!"], [identifier, body], [punctuation, ")"], [newline, "\n"],
      [identifier, fate], [operator, ":="], [identifier, judge], [punctuation, "("], [operator, "!"], [identifier, body], [punctuation, ","], [identifier, tick], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [keyword, if], [identifier, has], [punctuation, "("], [identifier, options], [punctuation, ","], [identifier, VERBOSE], [punctuation, ")"], [operator, "||"], [identifier, tick], [operator, "%"], [integer, "1_200", "1200"], [operator, "=="], [integer, "0", "0"], [keyword, then], [keyword, unsafe], [punctuation, "{"], [newline, "\n"],
      [identifier, log], [punctuation, "("], [identifier, fixed], [punctuation, "("], [identifier, altitudeKm], [punctuation, "("], [operator, "!"], [identifier, body], [punctuation, ")"], [punctuation, ","], [integer, "1", "1"], [punctuation, ")"], [operator, "&"], [string, '" km\r\n"', " km\r\n"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [punctuation, "}"], [punctuation, ")"], [newline, "\n"],
      [newline, "\n"],
      [identifier, bold], [punctuation, "("], [identifier, options], [punctuation, ","], [identifier, describe], [punctuation, "("], [operator, "!"], [identifier, fate], [punctuation, ")"], [punctuation, ")"], [newline, "\n"],
      [punctuation, "}"], [newline, "\n"],
      [newline, "\n"],
      [keyword, export], [keyword, let], [identifier, usage], [punctuation, "="], [string, "\"\"\"usage: orbit HEIGHT [TICKS]\n\n  HEIGHT  metres above \"sea level\"\n  TICKS   steps of half a second\n  Settings are read from C:\\\\orbit\\\\settings.\n\"\"\"", "usage: orbit HEIGHT [TICKS]\n\n  HEIGHT  metres above \"sea level\"\n  TICKS   steps of half a second\n  Settings are read from C:\\orbit\\settings.\n"], [newline, "\n"],
      [newline, "\n"],
      [keyword, let], [identifier, outcome], [punctuation, "="], [identifier, simulate], [punctuation, "("], [newline, "\n"],
      [float, "4.08e5", "408000.0"], [punctuation, ","], [newline, "\n"],
      [integer, "11_160", "11160"], [punctuation, ","], [newline, "\n"],
      [identifier, COLOUR], [operator, "+"], [identifier, VERBOSE], [punctuation, ","], [newline, "\n"],
      [punctuation, ")"], [newline, "\n"],
      [keyword, unsafe], [punctuation, "{"], [identifier, log], [punctuation, "("], [identifier, outcome], [punctuation, ")"], [punctuation, "}"], [newline, "\n"],
      ]
