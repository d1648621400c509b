<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  {# Each style has a number format, a font and a fill of its own. The first 164 formats and two fills are Excel's. #}
  <numFmts count="{{ styles | length }}">
    {% for style in styles %}
    <numFmt numFmtId="{{ 164 + loop.index0 }}" formatCode="{{ style.number }}"/>
    {% endfor %}
  </numFmts>
  <fonts count="{{ styles | length }}">
    {% for style in styles %}
    <font>{% if style.fill or style.is_title %}<b/>{% endif %}<sz val="{{ 13 if style.is_title else 11 }}"/><name val="Calibri"/><family val="2"/></font>
    {% endfor %}
  </fonts>
  <fills count="{{ styles | length + 2 }}">
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
    {% for style in styles %}
    <fill><patternFill patternType="solid"><fgColor rgb="FF{{ style.fill or "FFFFFF" }}"/><bgColor indexed="64"/></patternFill></fill>
    {% endfor %}
  </fills>
  <borders count="2">
    <border><left/><right/><top/><bottom/><diagonal/></border>
    <border><left/><right/><top/><bottom style="thin"><color auto="1"/></bottom><diagonal/></border>
  </borders>
  <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
  <cellXfs count="{{ styles | length }}">
    {% for style in styles %}
    <xf numFmtId="{{ 0 if style.number == "General" else 164 + loop.index0 }}" fontId="{{ loop.index0 }}" fillId="{{ loop.index0 + 2 if style.fill else 0 }}" borderId="{{ style.is_header | int }}" xfId="0" quotePrefix="{{ style.is_quoted | int }}" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">
      <alignment horizontal="{{ "center" if style.fill and not style.is_header else "general" }}" vertical="top" wrapText="{{ style.is_wrapped | int }}"/>
    </xf>
    {% endfor %}
  </cellXfs>
  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>
