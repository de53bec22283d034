//! The user's own Verilog, through the binary.

mod folder;

use serde_json::json;

use crate::folder::Folder;

const TOP: &str = "module top #(GAP = 100, size = \"!\") (input clk_1mhz, rst_n, input [1:0] KEY, output E, RS, output [7:0] DB);
  reg [7:0] rom [0:4];
  initial $readmemh(\"/home/someone/rom.mem\", rom);
  wire [2:0] at;
  pacer #(GAP) pace(clk_1mhz, rst_n, E, at);
  assign RS = at > 2, DB = at == 5 ? size : rom[at] + (at == 4 && KEY[1]);
endmodule
";

const PACER: &str = "module pacer #(GAP = 0) (input clk, rst_n, output reg e, output reg [2:0] at);
  reg [15:0] timer;
  always @(posedge clk)
    if (!rst_n) {timer, at} <= {16'd50000, 3'd0};
    else if (timer == 0) {timer, at} <= {16'(GAP), at == 5 ? 3'd2 : at + 3'd1};
    else timer <= timer - 1;
  always @(posedge clk) e <= timer == 9;
endmodule
";

fn project(name: &str) -> Folder {
    let folder = Folder::new(name);
    std::fs::create_dir_all(folder.0.join("lab/rtl")).unwrap();
    folder.write("lab/top.v", TOP);
    folder.write("lab/rtl/pacer.v", PACER);
    folder.write("lab/rom.mem", "38 0C 80 4F 4B");
    folder.write("lab/top_tb.v", "module top_tb; top dut(); initial #9 $finish; endmodule");
    folder
}

#[test]
fn files_in_any_order_or_their_folder_run_and_say_what_was_found() {
    let folder = project("own-files");
    assert_eq!(folder.rows("run lab/rom.mem lab/rtl/pacer.v lab/top_tb.v lab/top.v --for 60ms")[0], "OL!");
    let report = folder.json("run lab --for 60ms");
    let design = json!({ "top": "top", "clock": "clk_1mhz", "clock_hz": 1_000_000, "reset": "rst_n", "reset_level": 0 });
    assert_eq!(
        (&report["design"], &report["pins"]),
        (&design, &json!({ "e": "E", "rs": "RS", "data": "DB" }))
    );
    assert!(
        folder
            .prints("run lab --for 60ms")
            .contains("Reset: rst_n, active low\nPins: e=E rs=RS data=DB\nInputs: KEY")
    );
}

#[test]
fn inputs_parameters_and_the_clock_are_set() {
    let folder = project("own-sets");
    assert_eq!(folder.rows("run lab --for 60ms --set KEY[1]=1@55ms --set top.size=?")[0], "OL?");
    assert_eq!(folder.rows("run lab --for 60ms --set key=2 --set KEY[1]=0@55ms --set size=8x1"), ["OK!"]);
    for hurry in ["--set GAP=20", "--set clock=5MHz"] {
        let report: serde_json::Value =
            serde_json::from_str(&folder.exits(1, &format!("run lab --for 60ms {hurry} --json")).0).unwrap();
        assert_eq!(report["findings"][0]["source"], json!({ "file": "lab/rtl/pacer.v", "line": 7 }));
    }
}

#[test]
fn the_repair_in_the_report_mends_the_source() {
    let folder = project("own-repair");
    let hasty = TOP.replace("GAP = 100", "GAP = 20");
    folder.write("lab/top.v", &hasty);
    let report: serde_json::Value =
        serde_json::from_str(&folder.exits(1, "run lab --for 60ms --json").0).unwrap();
    let repair = &report["findings"][0]["repair"];
    assert_eq!(
        (&repair["file"], &repair["line"], &repair["from"]),
        (&json!("lab/top.v"), &json!(1), &json!("20"))
    );
    folder.write("lab/top.v", hasty.replacen("20", repair["to"].as_str().unwrap(), 1));
    assert_eq!(folder.rows("run lab --for 60ms --strict")[0], "OL!");
}

#[test]
fn its_link_project_and_waveform_give_the_same_screen() {
    let folder = project("own-kept");
    let link = folder.prints("link lab --set KEY=2 --set top.size=?");
    folder.prints("export lab --set KEY=2 --set top.size=? --as project --out .");
    assert!(String::from_utf8(folder.read("project.json")).unwrap().contains("\"lab/rtl/pacer.v\""));
    folder.prints("run project.json --for 60ms --vcd pins.vcd");
    for line in [&format!("run {link} --for 60ms"), "run project.json --for 60ms", "check pins.vcd"] {
        assert_eq!(folder.rows(line)[0], "OL?");
    }
}

#[test]
fn what_cannot_run_is_refused_with_its_cause() {
    let folder = project("own-refusals");
    folder.write(
        "ring.v",
        "module ring(input go, output e, rs, output [7:0] d);\nassign e = go & !e, rs = 0, d = 0; endmodule",
    );
    for (line, cause) in [
        (
            "run lab/top.v lab/rom.mem --for 1ms",
            "lab/top.v:5:3: there is no module or entity called `pacer`\n  |\n5 |   pacer #(GAP)",
        ),
        ("run lab/top.v lab/rtl/pacer.v --for 1ms", "the file rom.mem was not given"),
        ("run lab/gone.v --for 1ms", "cannot open lab/gone.v"),
        ("run lab --for 1ms --set SW=1", "it has clk_1mhz, rst_n, KEY, GAP, size"),
        ("run lab --for 1ms --set KEY=4", "4 does not fit in 2 bits"),
        ("run lab --for 1ms --set GAP=1@1ms", "takes no @TIME"),
        ("run lab --for 1ms --set size=x", "write TOP.size"),
        ("run lab --for 1ms --set clock=fast", "must have its unit"),
        ("run lab --for 1ms --pin rs=RSS", "did you mean `RS`?"),
        ("run lab --for 1ms --top tpo", "did you mean `top`?"),
        ("run ring.v --for 1ms --set go=1@5us", "ring.v:2:8: `e` never settles"),
        ("run message-rom --for 1ms --top top", "only for your own design"),
        ("export lab --as vhdl --out .", "only --as project"),
    ] {
        folder.refuses(line, cause);
    }
}

#[test]
fn why_takes_a_cell_a_signal_or_a_line_and_says_what_else_it_needs() {
    let folder = project("own-why");
    let why = |subject: &str| folder.json(&format!("run lab --for 100ms --why {subject}"))["why"].clone();
    assert_eq!(why("1,1")["origin"]["file"], "lab/rom.mem");
    assert_eq!(why("timer")["steps"][0]["signal"], "pace.timer");
    assert_eq!(why("pacer.v:4")["stopped_by"], json!({"file": "lab/rtl/pacer.v", "line": 4}));
    for (subject, cause) in [
        ("0,1", "counted from 1"),
        ("3,1", "rows 1 to 2"),
        ("nope", "no signal nope"),
        ("a.v:1", "no file a.v"),
    ] {
        folder.refuses(&format!("run lab --for 1ms --why {subject}"), cause);
    }
}

#[test]
fn no_output_replaces_an_input_or_a_source() {
    let folder = project("own-outputs");
    folder.write("screen.txt", "OL!");
    folder.write("lab/lcd.v", "module mine; endmodule");
    folder.refuses("run --vcd lab/top.v lab/rtl/pacer.v --for 1ms", "that of a source");
    folder.refuses("run lab --png lab/rom.mem --for 1ms", "that of a source");
    folder.refuses("run lab --expect screen.txt --vcd lab/../screen.txt --for 1ms", "one of the inputs");
    folder.refuses("export message-rom --as verilog --out lab", "did not write it");
    assert_eq!([folder.read("lab/top.v"), folder.read("screen.txt")], [TOP.as_bytes(), b"OL!"]);
    for again in ["export message-rom --as verilog --out rtl", "export four-bit --as verilog --out rtl"] {
        folder.prints(again);
    }
}

#[cfg(unix)]
#[test]
fn shared_work_tells_nothing_of_what_is_around_its_folder() {
    let folder = project("own-sharing");
    folder.write("secret.txt", "my password");
    std::os::unix::fs::symlink(folder.0.join("secret.txt"), folder.0.join("lab/notes.v")).unwrap();
    let (_, notes) =
        folder.exits(0, &format!("export {} --as project --out out", folder.0.join("lab").display()));
    let project = String::from_utf8(folder.read("out/project.json")).unwrap();
    assert!(notes.contains("notes.v is a link") && project.contains("\"lab/rtl/pacer.v\""), "{notes}");
    assert!(!project.contains("password") && !project.contains("own-sharing"), "{project}");
}
