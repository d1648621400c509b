<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Default Extension="xml" ContentType="application/xml"/>
  {% set kind = "application/vnd.openxmlformats-officedocument.spreadsheetml" | safe %}
  <Override PartName="/xl/workbook.xml" ContentType="{{ kind }}.sheet.main+xml"/>
  <Override PartName="/xl/styles.xml" ContentType="{{ kind }}.styles+xml"/>
  {% for sheet in sheets %}
  <Override PartName="/xl/worksheets/sheet{{ sheet.id }}.xml" ContentType="{{ kind }}.worksheet+xml"/>
  {% endfor %}
</Types>
