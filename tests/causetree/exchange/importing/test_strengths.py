from knowledge_base.files.studies import load_study


def test_an_inventory_keeps_each_strength_and_never_takes_a_milder_one_by_its_number(run, tmp_path):
    rows = ["Acide nitrique 98 %;7697-37-2", "HCl 33 %;7647-01-0", "Acide nitrique 60-80 %;7697-37-2"]
    sheet, study = tmp_path / "stock.csv", tmp_path / "stock.yaml"
    sheet.write_text(
        "Repère;Produit;CAS;Quantité (t)\n" + "".join(f"B-{n};{row};10\n" for n, row in enumerate(rows)), "utf-8"
    )
    said = " ".join(run("import", sheet, "-o", study).out.split())
    held = [(c.substance, c.comment) for each in load_study(study).study.subsystems.values() for c in each.contents]
    assert held == [
        ("fuming-nitric-acid", "Acide nitrique 98 %"),
        ("hydrochloric-acid", "HCl 33 %"),
        ("acide-nitrique-60-80", "Acide nitrique 60-80 %"),
    ]
    assert ("its hazards are unknown" in said, "the name is kept" in said) == (True, False)
    assert run("verdict", "seveso", study, "--json").json["tier"] == "incomplete"
