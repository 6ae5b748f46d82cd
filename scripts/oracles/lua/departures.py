"""Where Lua's lexer does not do what section 3.1 of the manual says. No such place is known."""

from comparing import Departure

DEPARTURES: list[Departure] = []
