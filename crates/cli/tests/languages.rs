//! `--lang`.

#[allow(dead_code, reason = "each test file uses some of it")]
mod folder;

use self::folder::Folder;

const FAULTY: &str = "run message-rom --preset published --for 20ms --no-repair";

#[test]
fn the_report_is_in_english_unless_asked() {
    let folder = Folder::new("report-language");
    let reports =
        ["", "--lang es", "--lang pt_BR"].map(|flag| folder.exits(1, &format!("{FAULTY} {flag}")).0);
    for (report, fix) in reports.iter().zip(["Fix: ", "Corrección: ", "Correção: "]) {
        assert!(report.contains("error[write-while-busy]") && report.contains(fix), "{report}");
    }
    folder.refuses(&format!("{FAULTY} --lang fr"), "expected en, es or pt-BR");
}

#[test]
fn json_differs_only_in_its_sentences() {
    let folder = Folder::new("json-language");
    let [mut english, mut spanish] = ["en", "es"].map(|tag| {
        let (json, _) = folder.exits(1, &format!("--lang {tag} {FAULTY} --json"));
        serde_json::from_str::<serde_json::Value>(&json).unwrap()
    });
    for position in 0..english["findings"].as_array().unwrap().len() {
        for key in ["message", "fix"] {
            assert_ne!(english["findings"][position][key].take(), spanish["findings"][position][key].take());
        }
    }
    assert_eq!(english, spanish);
}

#[test]
fn errors_in_sources_scripts_and_projects_are_translated() {
    let folder = Folder::new("error-language");
    folder.write("top.v", "module top(input clk, output e); assign e = cuont; endmodule");
    folder.write("script.lcd", "repeat 2");
    folder.write("work.json", r#"{"lcdlab": 1}"#);
    for command in ["check work.json", "import top.v", "run missing.v --for 1ms"] {
        let (_, error) = folder.exits(2, &format!("{command} --lang es"));
        assert!(error.contains(" no "), "{error}");
        assert!(![" is ", " was ", "cannot"].iter().any(|word| error.contains(word)), "{error}");
    }
    for (file, words) in
        [("top.v", "`cuont`"), ("script.lcd", "línea 1, columna 1"), ("work.json", "proyecto")]
    {
        let [english, spanish] =
            ["en", "es"].map(|tag| folder.exits(2, &format!("run {file} --for 1ms --lang {tag}")).1);
        assert!(spanish.contains(words) && spanish != english, "{spanish}");
    }
}
