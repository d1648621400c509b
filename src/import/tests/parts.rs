use super::*;

#[test]
fn one_stock_list_in_many_spellings() {
    for text in [
        "Part no,Description,Min stock,ROB,Unit price,Total value,Lead time (weeks)\nSK-100,Seal kit,4,2,120.5,241,6\nBR-6312,Bearing,1,0,45,0,2",
        "SPARE PARTS INVENTORY\n\nNo.;Nama barang;Kode barang;Stok awal;Masuk;Keluar;Stok akhir;Harga satuan;Waktu tunggu\n1;Seal kit;SK-100;5;0;3;2 set;120,5;6 minggu\n2;Bearing;BR-6312;1;0;1;nil;45;2 minggu",
        "ID,Name,Part Numbers,Minimum Quantity,Quantity in Stock,Available Quantity,Unit Cost,Total Cost,Lead time,Created on\nSK-100,Seal kit,,1,2,1,120.5,241,6 w,2025-03-18\nBR-6312,Bearing,,1,-3,-6,45,0,2 w,2025-03-19",
        "Material,Material description,Unrestricted,Price,Delivery time\nSK-100,Seal kit,2,120.5,6 weeks\nBR-6312,Bearing,0,45,2 weeks",
    ] {
        let imported = import(text);
        imported
            .has("parts[SK-100].name", "Seal kit")
            .has("parts[SK-100].stock", "2")
            .has("parts[SK-100].price", "120.5");
        imported.has("parts[SK-100].lead_time", "6 w").has("parts[BR-6312].stock", "0").says("2 new parts");
        assert!(imported.project.assets.is_empty(), "{text}");
    }
}

#[test]
fn a_part_in_two_places_is_summed_and_one_under_two_machines_is_not() {
    let list = "Equipment,Part no,Name,Location,ROB\nDG1,FL-90,Filter,Box 1,6\nDG2,FL-90,Filter,Box 1,6\nME,SK-100,Seal,Box 1,2\nME,SK-100,Seal,Workshop,2";
    import(list).has("parts[FL-90].stock", "6").has("parts[SK-100].stock", "4").leads_with("summed").leads_with("once");
}

#[test]
fn namesakes_and_places_on_a_drawing_stay_apart() {
    import("Spare part,Unit,ROB\nPURIFIER\nO-ring,pcs,10\nBelt,pcs,1\nBOILER\nO-ring,pcs,3")
        .has("parts[O-ring (PURIFIER)].stock", "10")
        .has("parts[O-ring (BOILER)].stock", "3")
        .has("parts[Belt].stock", "1");
    import_book(&[
        ("Pump", "Part no,Name,ROB\n12,Seal,1\n14,Shaft,2"),
        ("Fan", "Part no,Name,ROB\n12,Belt,5\n17,Hub,0"),
    ])
    .has("parts[12 (Seal)].stock", "1")
    .has("parts[12 (Belt)].stock", "5");
}

#[test]
fn two_columns_of_stock_are_a_question() {
    let list = "Part no,Name,ROB new,ROB reconditioned\nIV-1,Injector,4,2\nXV-2,Valve,1,3";
    assert!(refusal(list).contains("give --map stock=HEADER for each"));
    let map = ["ROB new", "ROB reconditioned"].map(|header| (Field::Stock, header.to_string())).to_vec();
    import_with(list, Options { map, ..Options::default() }).has("parts[IV-1].stock", "6");
}

#[test]
fn a_new_count_updates_the_store_and_keeps_the_rest() {
    let project = "format: 1\nname: Ship\nparts:\n  seal-kit: {name: Seal kit, price: 120, stock: 2, lead_time: 6 w}\n  \
                   FL-90: {name: Filter, stock: 9}\n  BT-1: {stock: 4}\nassets: [{tag: P, part: seal-kit}]";
    import_into("Part no,Description,ROB\nSK-100,Seal kit,1\nOF-77,Filter,3\nbt-1,Belt,", project)
        .has("parts[seal-kit].stock", "1")
        .has("parts[seal-kit].price", "120")
        .has("parts[FL-90].stock", "9")
        .has("parts[OF-77].stock", "3")
        .has("parts[BT-1].stock", "4")
        .says("1 new part, 2 changed parts")
        .says("keeps 1 part that the file does not list");
}

#[test]
fn a_tag_gives_an_item_its_only_part() {
    let project = "format: 1\nname: Ship\nassets: [{tag: P1}, {tag: P2}, {tag: ME}]";
    import_into(
        "Part no,Part name,Tag,Stock\nSK-100,Seal,P1,2\nSK-100,Seal,P2,2\nFL-90,Filter,ME,5\nIV-10,Injector,ME,3",
        project,
    )
    .has("assets[P1].part", "SK-100")
    .has("assets[P2].part", "SK-100")
    .has("assets[ME].part", "");
}

#[test]
fn a_register_or_a_log_that_names_parts_is_no_stock_list() {
    for (kind, text) in [
        (Kind::Assets, "Tag,Name,Spare part no,Stock\nP-1,Pump,SK-100,2\nP-2,Fan,BT-1,1"),
        (Kind::Assets, "Equipment,Description,Qty,Maker\nP-1,Pump,2,A\nP-2,Fan,1,B"),
        (
            Kind::Events,
            "Date,Equipment,Part no,Qty,Cost\n2025-01-05,P-1,SK-100,1,120\n2025-02-05,P-1,BT-1,2,30\n2025-03-05,P-1,SK-100,1,120",
        ),
    ] {
        assert_eq!(import(text).summary.layout.kind, kind, "{text}");
    }
}

#[test]
fn the_stock_list_in_a_ships_workbook_comes_with_its_jobs() {
    import_book(&[
        ("Spares", "Part no,Description,ROB,Unit price\nSK-100,Seal kit,2,9\nBT-1,Belt,1,4\nFL-90,Filter,5,2"),
        ("Jobs", "Equipment,Job,Interval,Last done\nPump,Clean,Weekly,2026-06-01"),
    ])
    .has("parts[SK-100].stock", "2")
    .has("assets[Pump].jobs[Clean].every", "1 w");
}
