<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
  <dimension ref="A1:{{ last_column }}{{ rows }}"/>
  <sheetViews>
    <sheetView workbookViewId="0">
      {% if frozen_columns %}
      <pane xSplit="{{ frozen_columns }}" ySplit="1" topLeftCell="{{ "ABC"[frozen_columns] }}2" activePane="bottomRight" state="frozen"/>
      {% elif is_table %}
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
      {% endif %}
    </sheetView>
  </sheetViews>
  <sheetFormatPr defaultRowHeight="15"/>
  <cols>
    {% for width in widths %}
    <col min="{{ loop.index }}" max="{{ loop.index }}" width="{{ width }}.7" customWidth="1"/>
    {% endfor %}
  </cols>
  <sheetData></sheetData>
  {% if is_table %}
  <autoFilter ref="A1:{{ last_column }}{{ rows }}"/>
  {% endif %}
  <pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>
  <pageSetup fitToHeight="0" orientation="{{ "landscape" if is_table else "portrait" }}"/>
</worksheet>
