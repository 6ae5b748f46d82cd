/* Calls Lua's lexer without its parser, and hands each token to adapter.py. */

#include <stdio.h>

struct LexState;
static void mark_start(struct LexState *lexer);

/* `start` makes this from llex.c. */
#include "marked_llex.c"

#include "lauxlib.h"

typedef void Receiver(const char *kind, size_t start, size_t end, const char *value, size_t length);

static const char *source;
static size_t source_length, token_start;
static int was_read;
static Receiver *receive;
static Mbuffer buffer;

/* The lexer has always read one character more than it has taken. */
static size_t offset(LexState *lexer) {
  return lexer->current == EOZ ? source_length : (size_t)(lexer->z->p - source) - 1;
}

static void mark_start(LexState *lexer) { token_start = offset(lexer); }

static const char *read_all(lua_State *L, void *unused, size_t *size) {
  *size = was_read++ ? 0 : source_length;
  return source;
}

static void send_token(LexState *lexer) {
  int token = lexer->t.token;
  SemInfo info = lexer->t.seminfo;
  size_t end = offset(lexer);
  char text[64] = {(char)token};
  if (token == TK_NAME || token == TK_STRING) {
    receive(token == TK_NAME ? "name" : "string", token_start, end, getstr(info.ts), tsslen(info.ts));
  } else if (token == TK_INT) {
    receive("integer", token_start, end, text, sprintf(text, LUA_INTEGER_FMT, info.i));
  } else if (token == TK_FLT) {
    receive("float", token_start, end, text, sprintf(text, "%.17g", info.r));
  } else if (token >= FIRST_RESERVED) {
    const char *word = luaX_tokens[token - FIRST_RESERVED];
    receive(token <= TK_WHILE ? "keyword" : "symbol", token_start, end, word, strlen(word));
  } else if (token && strchr("+-*/%^#&~|<>=(){}[];:,.", token)) {
    receive("symbol", token_start, end, text, 1);
  } else {
    /* The lexer makes a token of any other byte too, and leaves it to the parser to refuse. */
    luaX_syntaxerror(lexer, "unexpected symbol");
  }
}

static int send_tokens(lua_State *L) {
  LexState lexer;
  ZIO input;
  /* The lexer keeps its strings in this table. */
  lua_newtable(L);
  lexer.h = (Table *)lua_topointer(L, -1);
  lexer.buff = &buffer;
  luaZ_init(L, &input, read_all, NULL);
  luaX_setinput(L, &lexer, &input, luaS_newliteral(L, "=source"), zgetc(&input));
  for (luaX_next(&lexer); lexer.t.token != TK_EOS; luaX_next(&lexer)) send_token(&lexer);
  return 0;
}

/* If there is an error, it comes last: its kind is "error", and its value is Lua's message. */
void lex(const char *text, size_t length, Receiver *receiver) {
  lua_State *L = luaL_newstate();
  source = text;
  source_length = length;
  was_read = 0;
  receive = receiver;
  lua_gc(L, LUA_GCSTOP);
  luaZ_initbuffer(L, &buffer);
  lua_pushcfunction(L, send_tokens);
  if (lua_pcall(L, 0, 0, 0) != LUA_OK) {
    const char *message = lua_tostring(L, -1);
    receive("error", token_start, token_start, message, strlen(message));
  }
  luaZ_freebuffer(L, &buffer);
  lua_close(L);
}
