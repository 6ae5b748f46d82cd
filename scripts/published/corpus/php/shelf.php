<h1>Books</h1>
<?php
// The price of all books, with tax.
function total(array $books, float $tax = 1.2): float {
    $sum = 0x0;
    foreach ($books as $title => $price) {
        $sum += $price * $tax; /* no rounding */
        echo "Added $title\n", 'so far';
    }
    return $sum;
}
?>
<p><?= total([]) ?></p>
