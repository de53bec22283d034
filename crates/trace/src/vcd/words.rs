use crate::TraceError;

/// An error, and how far into the text it was met.
pub(super) type Located = (usize, TraceError);

pub(super) const fn is_space(byte: u8) -> bool {
    byte <= b' '
}

pub(super) struct Words<'a> {
    pub(super) text: &'a [u8],
    /// Where the last word started, and where the next is looked for.
    pub(super) start: usize,
    pub(super) at: usize,
}

impl<'a> Iterator for Words<'a> {
    type Item = &'a [u8];

    #[inline(always)]
    fn next(&mut self) -> Option<&'a [u8]> {
        while is_space(*self.text.get(self.at)?) {
            self.at += 1;
        }
        self.start = self.at;
        let rest = &self.text[self.at..];
        let word = &rest[..length_of_word(rest)];
        self.at += word.len() + 1;
        Some(word)
    }
}

#[inline(always)]
pub(super) fn length_of_word(text: &[u8]) -> usize {
    const ONES: u64 = u64::from_ne_bytes([1; 8]);
    let mut length = 0;
    while let Some(block) = text[length..].first_chunk() {
        let block = u64::from_le_bytes(*block);
        // Sets the top bit of the first byte that is below 0x21.
        let spaces = block.wrapping_sub(ONES * 0x21) & !block & (ONES * 0x80);
        if spaces != 0 {
            return length + spaces.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    length + text[length..].iter().take_while(|&&byte| !is_space(byte)).count()
}
