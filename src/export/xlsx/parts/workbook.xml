<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
  <bookViews><workbookView/></bookViews>
  <sheets>
    {% for sheet in sheets %}
    <sheet name="{{ sheet.name }}" sheetId="{{ sheet.id }}" r:id="rId{{ sheet.id }}"/>
    {% endfor %}
  </sheets>
  <definedNames>
    {% for sheet in sheets %}
    {% if sheet.is_table %}
    <definedName name="_xlnm._FilterDatabase" localSheetId="{{ loop.index0 }}" hidden="1">'{{ sheet.name }}'!$A$1:${{ sheet.last_column }}${{ sheet.rows }}</definedName>
    <definedName name="_xlnm.Print_Titles" localSheetId="{{ loop.index0 }}">'{{ sheet.name }}'!$1:$1</definedName>
    {% endif %}
    {% endfor %}
  </definedNames>
</workbook>
