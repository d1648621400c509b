<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  {% set kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships" | safe %}
  {% for sheet in sheets %}
  <Relationship Id="rId{{ sheet.id }}" Type="{{ kind }}/worksheet" Target="worksheets/sheet{{ sheet.id }}.xml"/>
  {% endfor %}
  <Relationship Id="rId{{ sheets | length + 1 }}" Type="{{ kind }}/styles" Target="styles.xml"/>
</Relationships>
