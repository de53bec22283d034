/// What a RAM holds at power-on: arbitrary to look at, the same on every run.
pub const fn power_on_noise<const N: usize>() -> [u8; N] {
    let mut bytes = [0; N];
    let mut xorshift: u32 = 0x4478_0544;
    let mut index = 0;
    while index < N {
        xorshift ^= xorshift << 13;
        xorshift ^= xorshift >> 17;
        xorshift ^= xorshift << 5;
        bytes[index] = (xorshift >> 11) as u8;
        index += 1;
    }
    bytes
}
