<?php
// Puts PHP's own tokenizer behind lexcheck's protocol.
while (($line = fgets(STDIN)) !== false) {
    $request = json_decode($line);
    $tokens = [];
    foreach (@PhpToken::tokenize($request->source) as $token) {
        $place = ["start" => $token->pos, "line" => $token->line];
        $tokens[] = ["kind" => $token->getTokenName(), "text" => $token->text] + $place;
    }
    echo json_encode(["id" => $request->id, "tokens" => $tokens], JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
