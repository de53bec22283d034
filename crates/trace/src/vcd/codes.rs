use std::collections::HashMap;

const UNDECLARED: u32 = u32::MAX;

/// Numbers the identifier codes. Most are one or two characters, and those need no hashing.
pub(super) struct Codes {
    short: Box<[u32; 1 << 16]>,
    long: HashMap<Box<[u8]>, u32>,
    count: u32,
}

impl Codes {
    pub fn new() -> Self {
        let short = vec![UNDECLARED; 1 << 16].try_into().expect("the length is the array's");
        Self { short, long: HashMap::new(), count: 0 }
    }

    pub fn declare(&mut self, code: &[u8]) -> u32 {
        let id = match short_index(code) {
            Some(index) => &mut self.short[index],
            None => self.long.entry(code.into()).or_insert(UNDECLARED),
        };
        if *id == UNDECLARED {
            (*id, self.count) = (self.count, self.count + 1);
        }
        *id
    }

    #[inline]
    pub fn id(&self, code: &[u8]) -> Option<u32> {
        match short_index(code) {
            Some(index) => Some(self.short[index]).filter(|&id| id != UNDECLARED),
            None => self.long.get(code).copied(),
        }
    }
}

#[inline]
fn short_index(code: &[u8]) -> Option<usize> {
    match *code {
        [only] => Some(only.into()),
        [first, second] => Some(u16::from_le_bytes([first, second]).into()),
        _ => None,
    }
}
