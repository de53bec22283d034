//! FST and GHW, as the simulators write them, read like the VCD of the same run.

use crate::workshop::Workshop;

fn assert_reads_like_the_vcd(shop: &Workshop, file: &str) {
    let [vcd, other] = ["lcd.vcd", file].map(|name| shop.json("check", &[name]));
    assert_eq!(other["rows"][0], "Binary waves    ");
    assert_eq!(
        (&other["codes"], &other["findings"], &other["margins"]),
        (&vcd["codes"], &vcd["findings"], &vcd["margins"])
    );
}

fn exported(language: &str) -> Workshop {
    let shop = Workshop::new(&format!("binary-waves-{language}"));
    shop.lcdlab(
        &format!("export message-rom --as {language} --clock 1MHz --out . --set"),
        &["message1=Binary waves"],
    );
    shop
}

#[test]
fn icarus_fst_is_read() {
    let shop = exported("verilog");
    for dump in ["lcd.vcd", "lcd.fst"] {
        shop.write("tb.v", &shop.text("lcd_tb.v").replace("lcd.vcd", dump));
        shop.tool("iverilog -o lcd.sim lcd.v tb.v");
        shop.tool(&format!("vvp lcd.sim -{}", &dump[4..]));
    }
    assert_reads_like_the_vcd(&shop, "lcd.fst");
}

#[test]
fn ghdl_fst_and_ghw_are_read() {
    let shop = exported("vhdl");
    shop.tool("ghdl -c lcd.vhd lcd_tb.vhd -r lcd_tb --vcd=lcd.vcd --fst=lcd.fst --wave=lcd.ghw");
    assert_reads_like_the_vcd(&shop, "lcd.fst");
    assert_reads_like_the_vcd(&shop, "lcd.ghw");
}
