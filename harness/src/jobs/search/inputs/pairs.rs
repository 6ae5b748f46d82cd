//! Every ordered pair of token kinds, with and without a blank between the two.
//!
//! Each pair is sent alone, and also with the rest of the lines that its tokens came from. From the
//! lines `Hi {{ a }}!` and `{% if b %}`, the pair of `}}` and `{%` with a blank is `Hi {{ a }} {% if b %}`.

use std::collections::VecDeque;

use fastrand::Rng;

use super::pool::Pool;

/// One way to set two tokens side by side.
#[derive(Clone, Copy)]
struct Pair {
    /// The kinds, as indices into the pool's.
    kinds: [usize; 2],
    has_blank: bool,
    /// Whether the first keeps the start of its line, and the second the end of its line.
    has_context: bool,
}

#[derive(Default)]
pub struct Pairs {
    /// How many of the pool's kinds have been paired.
    kinds: usize,
    /// The pairs that have not been tried yet. Those with context are at the front.
    untried: VecDeque<Pair>,
}

impl Pairs {
    /// A source for the next pair that has not been tried.
    pub fn next(&mut self, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
        // A lexer may have hundreds of kinds, so their pairs are only listed as they are needed.
        while self.kinds < pool.kinds.len() && self.untried.len() < 2000 {
            let new = self.kinds;
            for kinds in (0..new).map(|old| [old, new]).chain((0..=new).map(|old| [new, old])) {
                for has_blank in [false, true] {
                    self.untried.push_front(Pair { kinds, has_blank, has_context: true });
                    self.untried.push_back(Pair { kinds, has_blank, has_context: false });
                }
            }
            self.kinds += 1;
        }
        write(self.untried.pop_front()?, pool, rng)
    }
}

pub fn any(pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
    let kinds = [rng.choice(0..pool.kinds.len())?, rng.choice(0..pool.kinds.len())?];
    write(Pair { kinds, has_blank: rng.bool(), has_context: rng.bool() }, pool, rng)
}

fn write(pair: Pair, pool: &Pool, rng: &mut Rng) -> Option<Vec<u8>> {
    let [first, second] = pair.kinds.map(|kind| rng.choice(&pool.kinds[kind].1));
    let (left, right) = match (first?, second?) {
        (first, second) if pair.has_context => {
            (&first.line[..first.span.end], &second.line[second.span.start..])
        }
        (first, second) => (first.text(), second.text()),
    };
    Some([left, if pair.has_blank { b" " } else { b"" }, right].concat())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::source::cut::{Cut, Piece};

    #[test]
    fn every_ordered_pair_of_kinds_comes_with_and_without_a_blank() {
        let pieces = [("open", 0..2), ("name", 2..3), ("close", 3..5)];
        let (mut pool, mut pairs, mut rng) = (Pool::default(), Pairs::default(), Rng::with_seed(1));
        pool.take_samples(&Cut::new(
            b"{{a}}",
            pieces.map(|(kind, span)| Piece { kind: kind.into(), span }).into(),
        ));
        let made: Vec<_> = std::iter::from_fn(|| pairs.next(&pool, &mut rng)).collect();
        assert_eq!(made.len(), 3 * 3 * 4);
        for wanted in ["}}{{", "}} {{", "aa", "a a", "{{a}} {{a}}", "{{}}"] {
            assert!(made.contains(&wanted.into()), "{wanted}");
        }
    }
}
