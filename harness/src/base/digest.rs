//! A short digest of some bytes, for suite versions and for the names of findings.

/// An FNV-1a hash. Users store digests, so one must be the same on every system and in every release.
#[derive(Clone, Copy, Debug)]
pub struct Digest(u64);

impl Digest {
    pub const EMPTY: Self = Self(0xcbf2_9ce4_8422_2325);

    /// Adds one piece. A separator follows it, so that `ab` then `c` differs from `a` then `bc`.
    pub fn add(&mut self, bytes: &[u8]) {
        for &byte in bytes.iter().chain(&[0xff]) {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }
}

impl std::fmt::Display for Digest {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:08x}", (self.0 >> 32) ^ (self.0 & 0xffff_ffff))
    }
}
