//! The interpolations that are open, at about a byte each.

/// The bit of a packed byte that says that the number goes on in the byte below.
const MORE: u8 = 0x80;

/// A stack of open `${`. The innermost is at hand, and those around it are packed.
#[derive(Clone, Debug, Default)]
pub(super) struct Nesting {
    /// The offset of the first quote of the innermost one's string, or 0.
    opening: usize,
    /// How many `{` of its expression are open.
    braces: usize,
    /// The offset of the first quote of the outermost one's string.
    outermost: usize,
    /// For each level, the way back to the one around it: that one's `braces` unless there are
    /// none, and then twice the distance between the openings, plus one if `braces` was written.
    packed: Vec<u8>,
}

impl Nesting {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.packed.is_empty()
    }

    /// Where the string of the innermost interpolation opens.
    pub fn innermost(&self) -> Option<usize> {
        (!self.is_empty()).then_some(self.opening)
    }

    /// Where the string of the outermost interpolation opens.
    pub fn outermost(&self) -> Option<usize> {
        (!self.is_empty()).then_some(self.outermost)
    }

    /// Enters a `${` of the string that opens at `opening`.
    pub fn enter(&mut self, opening: usize) {
        if self.is_empty() {
            self.outermost = opening;
        }
        let has_braces = self.braces != 0;
        if has_braces {
            self.push(self.braces);
        }
        self.push(2 * (opening - self.opening) + usize::from(has_braces));
        (self.opening, self.braces) = (opening, 0);
    }

    pub fn open_brace(&mut self) {
        self.braces += 1;
    }

    /// Takes a `}`. If it ends the interpolation, gives the opening of the string that resumes.
    pub fn close_brace(&mut self) -> Option<usize> {
        if self.braces != 0 {
            self.braces -= 1;
            return None;
        }
        let (resumed, step) = (self.opening, self.pop());
        self.opening -= step / 2;
        if step % 2 == 1 {
            self.braces = self.pop();
        }
        Some(resumed)
    }

    /// Writes a number in base 128, lowest digit first.
    fn push(&mut self, mut number: usize) {
        self.packed.push(number as u8 % MORE);
        while number >= MORE.into() {
            number /= usize::from(MORE);
            self.packed.push(number as u8 | MORE);
        }
    }

    fn pop(&mut self) -> usize {
        let mut number = 0;
        while let Some(byte) = self.packed.pop() {
            number = number * usize::from(MORE) + usize::from(byte % MORE);
            if byte < MORE {
                break;
            }
        }
        number
    }
}
