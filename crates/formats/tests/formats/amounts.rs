//! Costs that are written short, count in thousands, or stand under an odd header.

use knapsack_engine::Money;
use knapsack_formats::internal::Choice;

use crate::support::*;

#[test]
fn short_amounts_are_written_out() {
    for (written, cost, currency) in [
        ("3k", "3000", ""),
        ("$2.5K", "2500", "$"),
        ("0,3 Mio. €", "300000", "EUR"),
        ("1.250 Mio. €", "1250000", "EUR"),
        ("12 tys. zł", "12000", "PLN"),
        ("40 T€", "40000", "EUR"),
        ("£1.5m", "1500000", "GBP"),
        ("R$ 5 mil", "5000", "BRL"),
        ("3 000 € TTC", "3000", "EUR"),
        ("Rs. 2.5 lakh", "250000", "Rs"),
    ] {
        let scenario = table(&format!("name;cost;A / Park;{written};3")).scenario;
        assert_eq!(
            (&*scenario.projects[0].cost.to_string(), &*scenario.currency),
            (cost, currency),
            "{written}"
        );
    }
    for written in ["200 m", "3k million", "M5", "€3 (was €4)"] {
        assert_says(&refusal(&format!("name;cost;A / Park;{written};3")), &["Row 2, column B"]);
    }
}

#[test]
fn a_header_in_thousands_counts_unless_the_budget_is_in_thousands_too() {
    let mut large = options();
    large.budget = Some(Money::whole(10_000));
    for header in ["Cost (k€)", "Cost (£'000)", "Koszt (w tys. zł)", "Kosten in TEUR", "Cost (x 1,000)"] {
        let opened = table_with(&format!("name;{header};A / Park;2,5;3 / Pool;4k;4"), &large);
        assert_eq!(outline(&opened.scenario), "A / Park 2500: 3 / Pool 4000: 4", "{header}");
    }
    assert_eq!(
        outline(&table_with("name;Cost (at most 50,000);A / Park;3;3", &large).scenario),
        "A / Park 3: 3"
    );

    let text = "name,Cost (thousands),A / Park,30,3 / Pool,80,4";
    assert_eq!(read(text), "A / Park 30: 3 / Pool 80: 4");
    assert_says(&doubts(text), &["Is the budget in that unit too?"]);
    assert_eq!(
        outline(&table_with(text, &choosing([Choice::CostZeros(3)])).scenario),
        "A / Park 30000: 3 / Pool 80000: 4"
    );
}

#[test]
fn thousands_beside_small_scores_are_the_cost_or_a_question() {
    let text = "Project,Ana,Blorp,Bo / Park,3,4000,4 / Pool,5,9000,2";
    assert_eq!(read(text), "Ana,Bo / Park 4000: 3,4 / Pool 9000: 5,2");
    assert_says(&doubts(text), &["Is \"Blorp\" the cost?"]);

    let text = "Project,Cost,Ana,Blorp,Bo / Park,20,3,4000,4 / Pool,30,5,9000,2";
    assert_eq!(read(text), "Ana,Bo / Park 20: 3,4 / Pool 30: 5,2");
    assert_says(&doubts(text), &["\"Blorp\"", "Leave out"]);
}

#[test]
fn a_pound_sign_is_no_polish_letter() {
    let opened =
        knapsack_formats::open("t.csv", b"name,Price inc. VAT,A\nPark,\xa3280,3\n", &options()).unwrap();
    assert_eq!((&*outline(&opened.scenario), &*opened.scenario.currency), ("A / Park 280: 3", "GBP"));
}

#[test]
fn amounts_that_group_thousands_in_both_ways_are_all_thousands() {
    let opened = table("name;cost;A / Park;4,000;3 / Pool;5.000;4");
    assert_eq!(outline(&opened.scenario), "A / Park 4000: 3 / Pool 5000: 4");
    assert_says(&notices(&opened), &["as 4000", "as 5000"]);
}
