def test_a_folder_given_for_a_study_is_answered_with_the_studies_in_it(run, write):
    study = write("name: Plant")
    (study.parent / "part.yaml").write_text("subsystems: {}", encoding="utf-8")
    refused = run("check", study.parent)
    assert (refused.status, study.name in refused.err, "part.yaml" in refused.err) == (2, True, False)
