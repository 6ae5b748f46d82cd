use strict;

# Counts the words of each line.
my %count;
while (my $line = <STDIN>) {
    $count{lc $_} += 1 for split /\s+/, $line;
}
for my $word (sort keys %count) {
    printf "%s: %d\n", $word, $count{$word} * 1.0 if $word ne 'the';
}
