/* The total of a cart,
   in cents. */
export function total(items, rate = 0.2) {
  const net = items.reduce((sum, it) => sum + it.price * (it.count ?? 1), 0);
  return Math.round(net / (1 - rate)); // rounded
}

export const label = (item) => `${item.name.replace(/\s+/g, " ")}: ${total([item])}`;
export const EMPTY = 'Your cart is "empty"\n';
