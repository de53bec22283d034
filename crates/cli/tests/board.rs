//! Parts, tests and grades on the command line.

#[allow(dead_code, reason = "each test file uses some of it")]
mod folder;

use std::fs;

use lcdlab_controllers::own;
use lcdlab_core::Assignment;
use serde_json::json;

use self::folder::Folder;

/// With the counter's test, its solution in `class/right` and its starter in `class/=wrong`.
fn with_a_class(name: &str) -> Folder {
    let (folder, assignment) = (Folder::new(name), Assignment::all().next().unwrap());
    for (student, settings) in [("right", assignment.solution()), ("=wrong", assignment.starter())] {
        fs::create_dir_all(folder.0.join("class").join(student)).unwrap();
        for file in settings.files(&own::FILES) {
            folder.write(&format!("class/{student}/{}", file.name), &*file.text);
        }
        folder.write("counter.test", settings.text(&own::TEST));
    }
    folder
}

#[test]
fn a_class_is_graded_whatever_is_in_it_and_each_link_runs_the_test_again() {
    let folder = with_a_class("grades");
    folder.write("class/broken.v", "module top(");
    folder.write("class/torn.zip", "PK\x03\x04");
    folder.write("class/README.md", "Not a student.");
    let results = folder.json("grade counter.test class --csv grades.csv")["results"].take();
    let scores: Vec<_> =
        results.as_array().unwrap().iter().map(|it| json!([it["name"], it["score"]])).collect();
    assert_eq!(json!(scores), json!([["=wrong", 1], ["broken", 0], ["right", 10], ["torn", 0]]));

    let csv = String::from_utf8(folder.read("grades.csv")).unwrap();
    assert!(
        csv.starts_with("name,score,out_of,it starts at 0,") && csv.contains("\r\n'=wrong,1,10,1,0,0,0,0,"),
        "{csv}"
    );
    let (failed, _) = folder.exits(1, &format!("run {} --no-repair", results[0]["link"].as_str().unwrap()));
    assert!(failed.contains("Test: 1 of 10 points"), "{failed}");
    folder.refuses("grade counter.test nowhere", "cannot read the folder nowhere");
}

#[test]
fn an_assignment_is_one_link_and_its_test_gives_a_waveform() {
    let folder = with_a_class("assignment");
    let link = folder.prints("link class/right --test counter.test");
    assert_eq!(folder.json(&format!("run {link} --vcd pins.vcd"))["test"]["score"], 10);
    assert_eq!(folder.rows("check pins.vcd"), ["Presses:", "02"]);
    assert_eq!(folder.json(&format!("run {link} --for 100ms"))["test"], json!(null));
    folder.refuses("run class/right", "--for TIME");
    folder.refuses("run message-rom --test counter.test", "only your own");
    folder.refuses("run class/right --test counter.test --set KEY[1]=0@1s", "not @TIME");
}

#[test]
fn a_port_that_is_set_starts_at_0_unless_its_rest_is_chosen() {
    let folder = with_a_class("rests");
    let count = |flags: &str| folder.rows(&format!("run class/right --for 300ms {flags}"))[1].clone();
    assert_eq!(count("--set KEY[0]=1"), "01");
    assert_eq!(count("--set KEY[1]=0@100ms"), "00");
    assert_eq!(count("--set KEY[1]=0@100ms --rest KEY=1"), "01");
    folder.refuses("run class/right --for 1ms --rest KYE=1", "did you mean `KEY`");
}

#[test]
fn a_design_with_no_display_runs_once_a_part_is_named() {
    let folder = Folder::new("no-display");
    let parking = Assignment::all().nth(2).unwrap().solution();
    folder.write("parking.vhd", &*parking.files(&own::FILES)[0].text);
    folder.refuses("run parking.vhd --for 1s", "pins were not found");
    let output = folder.json("run parking.vhd --for 1s --part sonar=trigger,echo --set distance=20cm@300ms");
    assert_eq!(
        json!([output["device"], output["rows"], output["board"]["outputs"]["leds"], output["findings"]]),
        json!(["none", null, 3, []])
    );
}
