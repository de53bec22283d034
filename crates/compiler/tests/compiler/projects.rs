//! Whole folders: which top runs, and which of several files with one name is meant.

use lcdlab_controllers::{Settings, own};
use lcdlab_messages::Code;
use proptest::prelude::*;

use crate::mangling::{assert_runs_or_is_refused_at_a_real_place, damage, mangled};

use crate::support::{WRITER, circuit, compile, design, errors, first_row, notices, with};

/// A top that shows four characters.
fn top(name: &str, text: &str) -> String {
    format!(
        "module {name}(input clk_50mhz, output lcd_e, lcd_rs, output [7:0] lcd_data);
           writer #({text}) lcd(clk_50mhz, lcd_e, lcd_rs, lcd_data);
         endmodule"
    )
}

fn folder(files: &[(&str, &str)]) -> Settings {
    design(&[files, &[("writer.v", WRITER)]].concat())
}

fn qsf(top: &str, files: &[&str]) -> String {
    let lines = files.iter().map(|file| format!("set_global_assignment -name SOURCE_FILE {file}\n"));
    format!("set_global_assignment -name TOP_LEVEL_ENTITY {top}\n{}", lines.collect::<String>())
}

#[test]
fn a_project_file_names_the_top_and_the_files_that_count() {
    let (real, draft) = (top("real_top", "\"REAL\""), top("draft", "\"OLD!\""));
    let project = qsf("REAL_TOP", &["v2/real_top.v"]);
    let files = [
        ("draft.v", &*draft),
        ("real_top.v", &top("real_top", "\"OLD!\"")),
        ("v2/real_top.v", &real),
        ("a.qsf", &project),
    ];
    assert_eq!(first_row(&folder(&files)), "REAL");
    assert!(!notices(&folder(&files)).contains(&Code::OtherTops));
}

#[test]
fn a_projects_top_that_cannot_run_is_named() {
    let (shown, blink) = (
        top("shown", "\"REAL\""),
        "module blink(input clk, output reg led); always @(posedge clk) led <= !led; endmodule",
    );
    for (project, notice) in [
        (qsf("sheet", &["sheet.bdf"]), Code::TopIsASchematic),
        (qsf("sheet", &[]), Code::ProjectTopMissing),
        (qsf("blink", &[]), Code::ProjectTopHasNoDisplay),
    ] {
        let settings = folder(&[("shown.v", &shown), ("blink.v", blink), ("a.qsf", &project)]);
        assert_eq!((first_row(&settings), notices(&settings)), ("REAL".into(), vec![notice]));
    }
}

#[test]
fn a_top_that_ties_the_pins_gives_way_to_one_that_drives_them() {
    let tied = "module main(output lcd_e, lcd_rs, output [7:0] lcd_data); assign {lcd_e, lcd_rs, lcd_data} = 0; endmodule";
    let settings =
        folder(&[("main.v", tied), ("shown.v", &top("shown", "\"REAL\"")), ("a.qsf", &qsf("main", &[]))]);
    assert_eq!((first_row(&settings), notices(&settings)), ("REAL".into(), vec![Code::TopTiesThePins]));
}

#[test]
fn of_several_projects_any_can_be_chosen_though_their_tops_share_a_name() {
    let project = qsf("top", &["top.v"]);
    let (one, two) = (top("top", "\"ONE!\""), top("top", "\"TWO!\""));
    let both =
        folder(&[("one/top.v", &one), ("one/a.qsf", &project), ("two/top.v", &two), ("two/a.qsf", &project)]);
    assert_eq!(first_row(&both), "ONE!");
    assert!(notices(&both).contains(&Code::OtherTops));
    assert_eq!(circuit(&both).tops[..2], ["top", "two/top.v:top"]);
    for choice in ["two/top.v:top", "two", "two/top.v"] {
        assert_eq!(first_row(&with(both.clone(), &own::CHOICES, "top", choice)), "TWO!", "{choice}");
    }
}

#[test]
fn a_broken_top_is_ignored_only_if_it_has_nothing_to_do_with_the_one_that_runs() {
    let (good, broken) = (top("sound", "\"REAL\""), top("a", "nowhere"));
    let apart = folder(&[("a.v", &broken), ("sound.v", &good)]);
    assert_eq!((first_row(&apart), notices(&apart)), ("REAL".into(), vec![Code::BrokenTopIgnored]));

    let misspelt = top("top", "1").replace("writer", "writr");
    for refused in [
        folder(&[("a.v", &broken), ("sound.v", &good), ("a.qsf", &qsf("a", &[]))]),
        folder(&[("both.v", &format!("{broken}\n{good}"))]),
        folder(&[("a.v", &broken), ("old/a.v", &top("a", "\"OLD!\""))]),
        folder(&[("top.v", &misspelt)]),
    ] {
        assert!(compile(&refused).is_err(), "{:?}", refused.files(&own::FILES));
    }
}

#[test]
fn a_slip_in_the_tops_header_is_an_error_in_either_language() {
    let vhdl = "entity top is port (clk : in bit; e, rs : out bit; data : out bit_vector(7 downto 0)); end;
        architecture rtl of top is begin lcd : entity work.writer port map (clk, e, rs, data); end;";
    for (name, text) in [
        ("top.v", top("top", "1").replace("module top", "modul top")),
        ("top.v", top("top", "1").replace("module top", "Module top")),
        ("top.vhd", vhdl.replace("entity top", "entty top")),
        ("top.vhd", vhdl.replace("entity top", "entity tpo")),
        ("top.vhd", vhdl.replace("architecture", "architecure")),
    ] {
        assert_eq!(errors(&folder(&[(name, &text)]))[0].range.map(|range| range.file), Some(0), "{text}");
    }
}

#[test]
fn a_test_bench_with_a_port_is_no_top() {
    let verilog = "module check(output done); reg clk = 0; always #10 clk = !clk; top dut(.clk_50mhz(clk), .lcd_e(done)); endmodule";
    let vhdl = "entity check is port (done : out bit); end; architecture sim of check is signal clk : bit;
        begin clk <= not clk after 10 ns; dut : entity work.top port map (clk_50mhz => clk, lcd_e => done); end;";
    for bench in [("check.v", verilog), ("check.vhd", vhdl)] {
        let settings = folder(&[bench, ("top.v", &top("top", "\"REAL\""))]);
        assert_eq!((circuit(&settings).top, notices(&settings)), ("top".into(), vec![]));
    }
}

#[test]
fn a_data_file_is_found_by_as_much_of_its_path_as_fits() {
    let reader = |path: &str| {
        format!(
            "module top(input clk_50mhz, output e, rs, output [7:0] data); wire [7:0] d; reg [7:0] m [0:0];
             initial $readmemh(\"{path}\", m); writer #(\"AAAA\") lcd(clk_50mhz, e, rs, d); assign data = rs ? m[0] : d; endmodule"
        )
    };
    for (path, expected, notice) in [
        ("C:\\\\lab\\\\new\\\\t.mem", "BBBB", None),
        ("../a/t.mem", "AAAA", None),
        ("t.mem", "CCCC", Some(Code::DuplicateFile)),
        ("a\u{F1}o.mem", "DDDD", Some(Code::MemoryWordTooWide)),
    ] {
        let source = reader(path);
        let files = [
            ("rtl/top.v", &*source),
            ("a/t.mem", "41"),
            ("new/t.mem", "42"),
            ("rtl/t.mem", "43"),
            ("an\u{303}o.mem", "144"),
        ];
        assert_eq!(
            (first_row(&folder(&files)), notices(&folder(&files))),
            (expected.into(), Vec::from_iter(notice))
        );
    }
}

#[test]
fn an_absent_module_is_an_error_only_if_it_stops_the_strobe() {
    let uses = |clock: &str| {
        let text = top("top", "\"REAL\"").replace("lcd(clk_50mhz,", &format!("lcd({clock},"));
        folder(&[(
            "top.v",
            &text.replace("writer #", "wire made; wizard_core core(clk_50mhz, made); writer #"),
        )])
    };
    assert_eq!(errors(&uses("made"))[0].code, Code::ModuleMissing);
    assert_eq!(notices(&uses("clk_50mhz | made")), [Code::AbsentModuleReadsZero]);
    assert_eq!(notices(&uses("clk_50mhz")), [Code::UnusedModuleMissing]);
}

#[test]
fn pasted_code_may_have_markdown_around_it_and_curly_quotes_are_named() {
    let fenced = format!("Here is the top:\n```verilog\n{}\n```\nGood luck!", top("top", "\"REAL\""));
    assert_eq!(
        (first_row(&folder(&[("top.v", &fenced)])), notices(&folder(&[("top.v", &fenced)]))),
        ("REAL".into(), vec![Code::FencesIgnored])
    );

    let vhdl = "entity top is port (e : out bit); end; architecture rtl of top is begin e <= ‘1’; end;";
    for file in [("top.v", &*top("top", "“REAL”")), ("top.v", &*top("top", "8’h41")), ("top.vhd", vhdl)]
    {
        let help = errors(&design(&[file])).remove(0).help;
        assert_eq!(help.map(|help| help.code), Some(Code::TypographicCharacter), "{}", file.1);
    }
}

#[test]
fn a_project_sets_macros_and_the_tops_parameters() {
    let source = top("top", "{`FIRST, REST}").replace("module top", "module top #(parameter REST = \"???\")");
    let settings = "set_global_assignment -name VERILOG_MACRO \"FIRST=8'h52\"\nset_parameter -name REST EAL\nset_parameter -name GONE 1";
    let project = folder(&[("top.v", &source), ("a.qsf", &(qsf("top", &["top.v"]) + settings))]);
    assert_eq!(first_row(&project), "REAL");
    assert_eq!(first_row(&with(project, &own::PARAMETERS, "REST", "\"OAD\"")), "ROAD");
}

#[test]
fn a_comment_that_swallows_the_top_is_the_error() {
    let source = format!("/* Lab 4\n{}", top("top", "\"REAL\""));
    assert_eq!(errors(&folder(&[("top.v", &source)]))[0].code, Code::UnclosedComment);
}

const SIDE_FILES: [(&str, &str); 5] = [
    (
        "a.qsf",
        "set_global_assignment -name TOP_LEVEL_ENTITY top\nset_global_assignment -name VERILOG_FILE \"top.v\"\nset_parameter -name N {3}",
    ),
    (
        "a.xpr",
        r#"<Project><FileSet Type="DesignSrcs"><File Path="$PPRDIR/top.v"/><Define Name="A" Val="1"/><Option Name="TopModule" Val="top"/></FileSet></Project>"#,
    ),
    (
        "a.xise",
        r#"<project><file name="top.v"/><property name="Implementation Top" value="Module|top"/></project>"#,
    ),
    (
        "a.sdc",
        "set t [expr {1000.0 / (20 + 7)}]; # 27 MHz\ncreate_clock -period ${t}ns \\\n [get_ports {clk_50mhz}]",
    ),
    (
        "a.mif",
        "WIDTH=8; DEPTH=4; ADDRESS_RADIX=UNS; DATA_RADIX=HEX; CONTENT BEGIN 0 : 52; [1..3] : 45 41; END;",
    ),
];

proptest! {
    #![proptest_config(lcdlab_testing::seeded(600))]

    #[test]
    fn a_mangled_project_constraint_or_image_is_read_or_refused_at_a_real_place(
        (name, text) in prop::sample::select(&SIDE_FILES[..]),
        damage in damage(&["0", "-1", "1e999", "99999999999999999999", "é", "\\", "$", "\"", "{", "[", "<", "\n"]),
    ) {
        let source = "module top(input clk_50mhz, output lcd_e, lcd_rs, output [7:0] lcd_data); reg [9:0] n;
            always @(posedge clk_50mhz) n <= n + 1; assign {lcd_rs, lcd_e} = n[9:6];
            lpm_rom #(.lpm_width(8), .lpm_widthad(2), .lpm_file(\"a.mif\")) rom(.address(n[9:8]), .inclock(clk_50mhz), .q(lcd_data));
            endmodule";
        let text = mangled(text, damage);
        let mut files = vec![("top.v", source), (name, &text)];
        files.extend(SIDE_FILES.last().filter(|image| image.0 != name));
        assert_runs_or_is_refused_at_a_real_place(&design(&files));
    }
}
