//! Text that runs from an opener to a closer: the rules with `between` and `nested`.

#[derive(Debug)]
pub struct Delimited {
    pub opener: String,
    pub closer: String,
    /// Texts that are passed over whole, so that a closer inside one of them closes nothing.
    pub escapes: Vec<String>,
    pub nests: bool,
    /// Whether an escape, a closer or an opener starts with this byte.
    may_matter: [bool; 256],
}

impl Delimited {
    /// None of the texts may be empty.
    pub fn new([opener, closer]: [String; 2], escapes: Vec<String>, nests: bool) -> Self {
        let mut may_matter = [false; 256];
        for text in escapes.iter().chain([&opener, &closer]) {
            may_matter[usize::from(text.as_bytes()[0])] = true;
        }
        Self { opener, closer, escapes, nests, may_matter }
    }

    /// Where the text ends whose opener stands at `start`. `None` if it is never closed.
    pub fn end(&self, source: &[u8], start: usize) -> Option<usize> {
        let (mut at, mut depth) = (start + self.opener.len(), 1_usize);
        while depth > 0 {
            at += source[at..].iter().position(|&byte| self.may_matter[usize::from(byte)])?;
            let length_of = |text: &String| {
                if source[at..].starts_with(text.as_bytes()) { text.len() } else { 0 }
            };
            let escape = self.escapes.iter().map(length_of).max().unwrap_or(0);
            let opener = if self.nests { length_of(&self.opener) } else { 0 };
            let closer = length_of(&self.closer);
            if escape > 0 && escape >= closer {
                at += escape;
            } else if opener > closer {
                (at, depth) = (at + opener, depth + 1);
            } else if closer > 0 {
                (at, depth) = (at + closer, depth - 1);
            } else {
                at += 1;
            }
        }
        Some(at)
    }
}
