# Puts the tokenizer of PPI, which reads Perl, behind lexcheck's protocol.
use strict;
use warnings;
use JSON::PP;
use PPI;

$| = 1;
my $json = JSON::PP->new->utf8;
while (my $line = <STDIN>) {
    my $request = $json->decode($line);
    my (@tokens, @diagnostics);
    eval {
        my $tokenizer = PPI::Tokenizer->new(\$request->{source});
        push @tokens, {kind => ref $_, text => $_->content . ""} for @{$tokenizer->all_tokens};
        1;
    } or push @diagnostics, {message => "syntax error"};
    print $json->encode({id => $request->{id}, tokens => \@tokens, diagnostics => \@diagnostics}), "\n";
}
