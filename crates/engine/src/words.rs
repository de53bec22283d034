//! Fields of bits within runs of 64-bit words, lowest word first.

pub(crate) const fn words_for(width: u32) -> usize {
    width.div_ceil(64) as usize
}

/// The low `width` bits, for a width from 1 to 64.
#[inline]
pub(crate) const fn mask(width: u32) -> u64 {
    u64::MAX >> (64 - width)
}

/// Up to 64 bits from `offset`. Bits beyond the last word are 0.
#[inline]
pub(crate) fn read(words: &[u64], offset: u32, width: u32) -> u64 {
    let (index, shift) = (offset as usize / 64, offset % 64);
    let word = |index: usize| words.get(index).copied().unwrap_or(0);
    let spill = if shift + width > 64 { word(index + 1) << (64 - shift) } else { 0 };
    (word(index) >> shift | spill) & mask(width)
}

/// The part of a field that lies within one word.
#[derive(Clone, Copy)]
pub(crate) struct Chunk {
    pub word: usize,
    pub shift: u32,
    pub width: u32,
    /// How many of the field's bits are below it.
    pub skipped: u32,
}

/// Cuts a field at word boundaries.
pub(crate) fn chunks(offset: u32, width: u32) -> impl Iterator<Item = Chunk> {
    let mut skipped = 0;
    core::iter::from_fn(move || {
        let at = offset + skipped;
        let chunk = Chunk {
            word: at as usize / 64,
            shift: at % 64,
            width: (width - skipped).min(64 - at % 64),
            skipped,
        };
        skipped += chunk.width;
        (chunk.width > 0).then_some(chunk)
    })
}

/// The part of a field that lies within a vector.
#[derive(Clone, Copy)]
pub(crate) struct Overlap {
    pub in_vector: u32,
    pub in_field: u32,
    pub width: u32,
}

/// Where a field at a signed `offset` meets a vector, if it does.
#[inline]
pub(crate) fn overlap(vector_width: u32, offset: i64, field_width: u32) -> Option<Overlap> {
    let start = offset.max(0);
    let end = offset.saturating_add(field_width.into()).min(vector_width.into());
    (start < end).then(|| Overlap {
        in_vector: start as u32,
        in_field: (start - offset) as u32,
        width: (end - start) as u32,
    })
}
