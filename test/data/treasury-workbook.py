"""Writes treasury-workbook.xlsx with XlsxWriter: python3 test/data/treasury-workbook.py

The figures are made up. Each formula is saved with a result worked out here, but for the one that is stale on purpose.
"""

import datetime
import io
import pathlib
import re
import zipfile

import xlsxwriter

PRINCIPAL, RATE, MONTHS = 500_000_000, 0.0925, 12
TRADES = [("S-1", 100e6, 0.08), ("S-2", 250e6, 0.085), ("007", 50e6, 0.09)]

buffer = io.BytesIO()
book = xlsxwriter.Workbook(buffer, {"in_memory": True})
book.set_properties({"created": datetime.datetime(2026, 1, 1)})
money = book.add_format({"num_format": "#,##0.00"})
date = book.add_format({"num_format": "dd/mm/yyyy"})
title = book.add_format({"bold": True, "font_size": 14, "font_color": "#FFFFFF", "bg_color": "#1F4E78", "align": "center"})

loan = book.add_worksheet("Crédito")
trades = book.add_worksheet("Swaps")
loan.set_column_pixels("A:A", 180)
loan.set_column_pixels("B:D", 130)
loan.merge_range("A1:D1", "Crédito simple", title)
loan.write_column("A2", ["Monto", "Tasa", "Pago", "Inicio", "Fin"])
loan.write("B2", PRINCIPAL, money)
loan.write("B3", RATE, book.add_format({"num_format": "0.00%"}))
book.define_name("Monto", "='Crédito'!$B$2")
book.define_name("TasaMensual", "='Crédito'!$B$3/12")
book.define_name("Factor", "=1+TasaMensual")
payment = PRINCIPAL * (RATE / 12) / (1 - (1 + RATE / 12) ** -MONTHS)
loan.write_formula("B4", f"=Monto*TasaMensual/(1-Factor^-{MONTHS})", money, payment)
loan.write_datetime("B5", datetime.date(2026, 1, 15), date)
loan.write_datetime("B6", datetime.date(2026, 7, 14), date)
loan.write_row("A8", ["Mes", "Saldo"], book.add_format({"bold": True, "bottom": 1}))
loan.write_dynamic_array_formula(f"A9:A{9 + MONTHS}", f"=SEQUENCE({MONTHS + 1},1,0)", None, 0)
loan.write_formula("B9", "=Monto", money, PRINCIPAL)
balance = PRINCIPAL
for month in range(1, MONTHS + 1):
    balance = balance * (1 + RATE / 12) - payment
    loan.write_number(8 + month, 0, month)
    loan.write_formula(8 + month, 1, f"=B{8 + month}*Factor-$B$4", money, balance if month < MONTHS else "")  # The last is 0 but for rounding.
loan.write_dynamic_array_formula("D2", "=SUM(_xlfn.ANCHORARRAY(A9))", None, 78)
saved_forms = ["_xldudf_CAL_YEARFRAC", "_xldudf_TES_CAL_YEARFRAC", "_xldudf_TES_CAL.YEARFRAC", "_xll.CAL.YEARFRAC"]
for row, function in enumerate(saved_forms):
    loan.write_dynamic_array_formula(2 + row, 3, 2 + row, 3, f'={function}(B5,B6,"ACT/360")', None, 180 / 360)
loan.write_formula("D8", '=BDP("USDMXN Curncy","PX_LAST")', None, 18.25)
loan.write_formula("D9", "=B2*2", None, 123)
book.define_name("Swaps!Monto", "=Swaps!$B$2")
loan.write_formula("D10", "=Swaps!Monto", money, TRADES[0][1])
loan.write_comment("B3", "Según el contrato")
chart = book.add_chart({"type": "column"})
chart.add_series({"name": "Saldo", "categories": "='Crédito'!$A$9:$A$21", "values": "='Crédito'!$B$9:$B$21"})
loan.insert_chart("A23", chart)

trades.set_column_pixels("A:G", 120)
columns = [{"header": "Id"}, {"header": "Nocional", "format": money}, {"header": "Tasa"}, {"header": "Interés"}]
trades.add_table("A1:D4", {"name": "Cartera", "columns": columns, "data": TRADES})
for row, (_, notional, rate) in enumerate(TRADES, 1):
    trades.write_formula(row, 3, "=Cartera[[#This Row],[Nocional]]*Cartera[[#This Row],[Tasa]]", money, notional * rate)
trades.write_formula("F1", "=SUM(Cartera[Nocional])", money, 400e6)
trades.write_formula("F2", "=ROWS(Cartera[#All])", None, 4)
trades.write_array_formula("F3", "{=SUM(B2:B4*C2:C4)}", money, sum(notional * rate for _, notional, rate in TRADES))
trades.write_string("G1", "=1+1")
trades.write_string("G2", "#N/A")
trades.write_string("G3", "Cancelado", book.add_format({"font_strikeout": True}))
trades.conditional_format("C2:C4", {"type": "3_color_scale"})
trades.freeze_panes(1, 0)
book.close()

# Excel saves a formula that was filled down once, for all its cells. XlsxWriter does not.
with zipfile.ZipFile(buffer) as source:
    with zipfile.ZipFile(pathlib.Path(__file__).with_suffix(".xlsx"), "w", zipfile.ZIP_DEFLATED) as target:
        for entry in source.infolist():
            content = source.read(entry)
            if entry.filename.endswith("worksheets/sheet1.xml"):
                content = content.replace(b"<f>B9*Factor", b'<f t="shared" ref="B10:B21" si="0">B9*Factor')
                content = re.sub(rb"<f>B\d\d\*Factor[^<]*</f>", b'<f t="shared" si="0"/>', content)
            target.writestr(entry, content, zipfile.ZIP_DEFLATED)
