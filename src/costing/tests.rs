use serde_json::{Value as Json, json};

use super::suppliers::{cheapest_mix, offers};
use crate::calc::Detail;
use crate::calc::prelude::*;
use crate::design::results_json;
use crate::testing::{assert_close, calculate, design, refusal};

pub static RACK: Kind = Kind::calculator::<Rack>("rack");

/// 20 kg of tube at 50, four bearings at 100 and 3 h at 600: 3200 CZK.
struct Rack {
    bearing: &'static str,
    prices: [Term; 3],
}

impl Model for Rack {
    fn read(form: &mut Form) -> Self {
        let prices = [
            ("price.stock", CZK_PER_KG, 50.0),
            ("price.each", CZK, 100.0),
            ("price.hour", CZK_PER_HOUR, 600.0),
        ];
        Self {
            bearing: form.choice("bearing.size", &["6205", "6305"]).default("6205"),
            prices: prices.map(|(key, unit, price)| {
                form.price(key, unit, Source::estimate("")).default(price)
            }),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let [stock, each, hour] = self.prices;
        for (name, count, length) in [("post", 2.0, 3.0), ("rail", 4.0, 1.0)] {
            let mass = KG.of(2.0 * length);
            let part = c.part(name, Category::Material, count).designated("CHS 33.7x2.6, S235");
            part.cut_to(M.of(length)).by_weight(mass, stock);
        }
        c.part("bearing", Category::Bought, 4.0).designated(self.bearing).priced_each(each);
        c.part("assembly", Category::Labour, 1.0).priced_by(HOUR.of(3.0), hour);
        Ok(())
    }
}

/// The same at every detail, so that a search weighs the cost that the user sees.
#[track_caller]
fn assert_cost(inputs: Json, expected: f64) {
    for detail in [Detail::Checks, Detail::Values, Detail::Full] {
        assert_close(
            design(&RACK, inputs.clone()).calculate(detail).unwrap().cost(),
            expected,
            1e-12,
        );
    }
}

#[test]
fn the_results_follow_currency_vat_batch_and_extra_rows() {
    assert_cost(json!({}), 3200.0);
    let extras = json!([
        {"name": "Jig", "price": 100, "currency": "EUR", "per": "batch"},
        {"name": "Crate", "count": 2, "price": "150,5"},
    ]);
    let inputs = json!({"cost.currency": "eur", "cost.rate": 25, "cost.vat": 21, "cost.batch": 5, "cost.extras": extras});
    let results: Json =
        serde_json::from_str(&results_json(&calculate(&RACK, inputs), Default::default())).unwrap();
    let net = (3200.0 + 2500.0 / 5.0 + 301.0) / 25.0;
    assert_eq!(results["cost"]["currency"], "EUR");
    for (field, expected) in
        [("net", net), ("total", net * 1.21), ("batch_total", net * 1.21 * 5.0)]
    {
        assert_close(results["cost"][field].as_f64().unwrap(), expected, 1e-12);
    }
}

#[test]
fn bad_terms_are_refused_by_name() {
    let cases = [
        (json!({"cost.currency": "EUR"}), "(cost.rate): Type how many"),
        (json!({"cost.currency": "EUR", "cost.rate": 0}), "(cost.rate): 0 is outside"),
        (json!({"cost.batch": 2.5}), "(cost.batch): A whole number"),
        (json!({"cost.vat": -1}), "(cost.vat)"),
        (json!({"cost.supplier": "Nobody"}), "(cost.supplier): No quote"),
        (json!({"cost.extras": [{"name": "Jig"}]}), "cost.extras.1.price"),
        (
            json!({"cost.extras": [{"name": "Jig", "price": 1, "currency": "USD"}]}),
            "cost.extras.1.currency",
        ),
        (
            json!({"cost.quotes": [{"item": "price.stock", "price": 1, "per": "m"}]}),
            "cost.quotes.1.per",
        ),
        (json!({"report.author": ["x"]}), "(report.author): Text is needed"),
    ];
    for (inputs, expected) in cases {
        let cause = refusal(&RACK, inputs);
        assert!(cause.contains(expected), "{cause}");
    }
}

#[test]
fn a_quote_for_a_part_holds_only_for_its_size() {
    let quotes = json!([{"item": "bearing", "size": "6205", "price": 40}, {"item": "post", "price": 70, "per": "m"}]);
    assert_cost(json!({"cost.quotes": quotes}), 420.0 + 400.0 + 160.0 + 1800.0);
    let resized = json!({"cost.quotes": quotes, "bearing.size": "6305"});
    assert_cost(resized.clone(), 420.0 + 400.0 + 400.0 + 1800.0);
    assert_eq!(calculate(&RACK, resized).notes[0].message.key, "terms.unused_quote");
}

#[test]
fn a_price_per_piece_lapses_with_the_cut_length() {
    let quoted = |length: Json, per| json!({"cost.quotes": [{"item": "post", "price": 10, "length": length, "per": per}]});
    let told =
        |inputs| calculate(&RACK, inputs).notes.iter().map(|it| it.message.key).collect::<Vec<_>>();
    let cases = [
        (quoted(3000.into(), "piece"), 2620.0, None),
        (quoted(2999.into(), "piece"), 3200.0, Some("terms.lapsed_quote")),
        (quoted(2999.into(), "m"), 2660.0, None),
        (quoted(Json::Null, "piece"), 2620.0, Some("terms.any_length")),
    ];
    for (inputs, cost, note) in cases {
        assert_cost(inputs.clone(), cost);
        assert_eq!(told(inputs), note.as_slice());
    }
}

#[test]
fn a_search_finds_the_quote_for_a_hoist() {
    let kind = crate::kinds::find("jib-crane").unwrap();
    let plain = calculate(kind, json!({}));
    let hoist = plain.parts.iter().find(|part| part.name.has_id("hoist")).unwrap();
    let quotes = json!([{"item": "hoist", "size": hoist.designation, "price": 0}]);
    let quoted = design(kind, json!({"cost.quotes": quotes})).calculate(Detail::Checks).unwrap();
    assert_close(quoted.net_cost(), plain.net_cost() - hoist.cost(), 1e-12);
}

#[test]
fn suppliers_are_compared_and_only_the_chosen_one_applies() {
    let quotes = json!([
        {"supplier": "A", "item": "price.stock", "price": 40, "per": "kg"},
        {"supplier": "A", "item": "bearing", "price": 130},
        {"supplier": "B", "item": "bearing", "price": 110},
        {"item": "price.hour", "price": 500, "per": "h"},
    ]);
    assert_cost(json!({"cost.quotes": quotes}), 2900.0);
    let inputs = json!({"cost.quotes": quotes, "cost.supplier": "A"});
    assert_cost(inputs.clone(), 2820.0);
    let offers =
        offers(&RACK, &design(&RACK, inputs.clone()).values().unwrap(), &calculate(&RACK, inputs));
    let totals: Vec<_> =
        offers.iter().map(|it| (it.supplier.as_str(), it.net().round(), it.changed_rows)).collect();
    assert_eq!(totals, [("", 2900.0, 0), ("A", 2820.0, 3), ("B", 2940.0, 1)]);
    assert_close(cheapest_mix(&offers), 800.0 + 440.0 + 1500.0, 1e-12);
}

#[test]
fn a_batch_shares_its_bars() {
    let bars = |inputs| super::cut_list::cut_list(&calculate(&RACK, inputs))[0].bars();
    assert_eq!(bars(json!({"cutting.kerf": 0, "cost.batch": 3})), 5);
    assert_eq!(bars(json!({"cutting.kerf": 0})), 2);
    assert_eq!(bars(json!({"cost.batch": 3})), 6);
}
