//! Numbers and amounts as different countries write them.

use knapsack_formats::{DecimalMark, internal::typed};

use crate::support::*;

#[test]
fn the_whole_column_decides_the_notation() {
    let opened = table("name;cost;A / Park;12.000;3 / Pool;1.250,50;4,5");
    assert_eq!(outline(&opened.scenario), "A / Park 12000: 3 / Pool 1250.5: 4.5");
    assert_eq!(notices(&opened), "");
    assert_eq!(read("name,cost,A / Park,\"12,000\",3 / Pool,950,4"), "A / Park 12000: 3 / Pool 950: 4");
    assert_eq!(read("name,cost,A / Park,12.000,3 / Pool,0.25,4"), "A / Park 12: 3 / Pool 0.25: 4");
}

#[test]
fn currency_signs_and_grouping_are_understood() {
    for (written, cost, currency) in [
        (" 250.5 €", "250.5", "EUR"),
        ("2.480,75€", "2480.75", "EUR"),
        ("$1,200", "1200", "$"),
        ("CHF 1'200", "1200", "CHF"),
        ("45 000 zł", "45000", "PLN"),
        ("45\u{a0}000\u{a0}zł", "45000", "PLN"),
        ("45\u{202f}000 zł", "45000", "PLN"),
        ("Fr. 50.-", "50", "Fr"),
        ("₹12,34,567", "1234567", "INR"),
        ("1.2E+06", "1200000", ""),
        ("１２００", "1200", ""),
    ] {
        let scenario = table(&format!("name;cost;A / Park;{written};3")).scenario;
        assert_eq!((&*scenario.projects[0].cost.to_string(), &*scenario.currency), (cost, currency));
    }
}

#[test]
fn an_unsettled_column_is_named_and_can_be_switched() {
    let text = "name;Price;A / Park;12.000;3 / Pool;1.250;4";
    let guessed = table(text);
    assert_eq!(outline(&guessed.scenario), "A / Park 12000: 3 / Pool 1250: 4");
    assert_says(&notices(&guessed), &["12.000", "\"Price\"", "12000"]);

    let mut options = options();
    options.decimal_mark = Some(DecimalMark::Point);
    let chosen = table_with(text, &options);
    assert_eq!(outline(&chosen.scenario), "A / Park 12: 3 / Pool 1.25: 4");
    assert_eq!(notices(&chosen), "");
}

#[test]
fn a_score_with_three_decimals_is_not_taken_for_thousands() {
    assert_eq!(read("name,cost,A / Park,5,7.125 / Pool,6,4"), "A / Park 5: 7.125 / Pool 6: 4");
    assert_eq!(read("name;cost;A / Park;5;1.125 / Pool;6;940"), "A / Park 5: 1125 / Pool 6: 940");
}

#[test]
fn blanks_are_not_zero() {
    assert_eq!(
        read("name,cost,A,B,C,D / Park,5,-,n/a,,0 / Pool,6,1,2,3,4"),
        "A,B,C,D / Park 5: _,_,_,0 / Pool 6: 1,2,3,4"
    );
}

#[test]
fn a_bad_cell_is_refused_with_its_row_column_and_remedy() {
    for (row, parts) in [
        ("Pool,tbc,4", ["Row 3, column B (\"cost\")", "\"tbc\"", "write digits"]),
        ("Pool,-500,4", ["Row 3, column B (\"cost\")", "\"-500\"", "0 or more"]),
        ("Pool,(500),4", ["Row 3, column B", "negative", "0 or more"]),
        ("Pool,5 dozen,4", ["Row 3, column B", "\"5 dozen\"", "write digits"]),
        ("Pool,,4", ["Row 3, column B", "blank", "enter one"]),
        ("Pool,6,7 or 8", ["Row 3, column C (\"A\")", "\"7 or 8\"", "write one number"]),
        ("Pool,6,7-8", ["Row 3, column C", "\"7-8\"", "write one number"]),
        ("Pool,6,50%", ["Row 3, column C", "percent", "one way"]),
        ("Pool,1000000000000001,4", ["Row 3, column B", "10^15", "thousands"]),
    ] {
        assert_says(&refusal(&format!("name,cost,A / Park,5,3 / {row}")), &parts);
    }
}

#[test]
fn a_column_is_not_dropped_for_its_bad_cells() {
    assert_says(&refusal("name,cost,A,B / Park,5,3,7 or 8"), &["Row 2, column D"]);
    assert_says(&refusal("name,cost,A / Park,tbc,3 / Pool,tbc,4"), &["Row 2, column B"]);
}

#[test]
fn contradictions_are_refused() {
    assert_says(&refusal("name;cost;A / Park;€5;3 / Pool;£6;4"), &["Row 3", "GBP", "EUR"]);
    assert_says(&refusal("name;cost;A / Park;5,5;3 / Pool;6.5;4 / Gym;1.200;4"), &["Row 4", "two things"]);
}

#[test]
fn a_seventh_decimal_is_rounded_with_a_notice() {
    let opened = table("name,cost,A / Park,0.1234567,3");
    assert_eq!(outline(&opened.scenario), "A / Park 0.123457: 3");
    assert_says(&notices(&opened), &["six decimals", "0.1234567"]);
}

#[test]
fn the_clipboard_is_split_as_a_spreadsheet_wrote_it() {
    assert_eq!(
        typed::cells("1\t\t3\r\n\r\n\"a\nb\"\t5\r\n"),
        [vec!["1", "", "3"], vec![""], vec!["a\nb", "5"]]
    );
    assert_eq!(typed::cells("4,5"), [["4,5"]]);
}
