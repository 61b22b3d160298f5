{# Sizes are in half points, and spaces in twentieths of a point. Word insists on the order of the elements. #}
{% macro font(size=0, colour="", bold=false, italic=false, caps=false) %}
{% if bold %}<w:b/>{% endif %}{% if italic %}<w:i/>{% endif %}{% if caps %}<w:caps/>{% endif %}
{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}
{% if size %}<w:sz w:val="{{ size }}"/><w:szCs w:val="{{ size }}"/>{% endif %}
{% endmacro %}
{% macro border(side, colour, size=4, space=0) %}
<w:{{ side }} w:val="single" w:sz="{{ size }}" w:space="{{ space }}" w:color="{{ colour }}"/>
{% endmacro %}
{% macro space(before, after) %}<w:spacing w:before="{{ before }}" w:after="{{ after }}"/>{% endmacro %}
{% macro paragraph(id, name, letters="", base="Normal", next="", custom=false) %}
<w:style w:type="paragraph"{% if custom %} w:customStyle="1"{% endif %} w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="{{ base }}"/>{% if next %}<w:next w:val="{{ next }}"/>{% endif %}<w:qFormat/>
  <w:pPr>{{ caller() }}</w:pPr><w:rPr>{{ letters }}</w:rPr>
</w:style>
{% endmacro %}
{% macro character(id, name, custom=true) %}
<w:style w:type="character"{% if custom %} w:customStyle="1"{% endif %} w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:qFormat/><w:rPr>{{ caller() }}</w:rPr>
</w:style>
{% endmacro %}
{% macro table(id, name, sides) %}
<w:style w:type="table" w:customStyle="1" w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders>{% for side in sides %}{{ border(side, accent if side == "top" else rule) }}{% endfor %}</w:tblBorders>
    <w:tblCellMar>
      <w:top w:w="30" w:type="dxa"/><w:left w:w="60" w:type="dxa"/>
      <w:bottom w:w="30" w:type="dxa"/><w:right w:w="60" w:type="dxa"/>
    </w:tblCellMar>
  </w:tblPr>
  <w:tblStylePr w:type="firstRow"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="EDF1F5"/></w:tcPr></w:tblStylePr>
</w:style>
{% endmacro %}
{% set accent, quiet, rule = "1D3D5C", "505A64", "C4CAD1" %}
<w:styles xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
<w:docDefaults>
  <w:rPrDefault><w:rPr>
    <w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>{{ font(18) }}<w:lang w:val="{{ locale }}"/>
  </w:rPr></w:rPrDefault>
  <w:pPrDefault><w:pPr><w:widowControl/><w:spacing w:after="0" w:line="240" w:lineRule="auto"/></w:pPr></w:pPrDefault>
</w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="character" w:default="1" w:styleId="DefaultParagraphFont"><w:name w:val="Default Paragraph Font"/></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>

{% call paragraph("BodyText", "Body Text") %}{{ space(100, 100) }}{% endcall %}
{% call paragraph("Title", "Title", font(46, accent, bold=true), next="BodyText") %}{{ space(60, 60) }}{% endcall %}
{% call paragraph("Subtitle", "Subtitle", font(24), next="BodyText") %}{{ space(0, 160) }}{% endcall %}
{% call paragraph("Kind", "Kind of Report", font(20, quiet, caps=true), custom=true) %}{% endcall %}
{% call paragraph("Heading1", "heading 1", font(28, accent, bold=true), next="BodyText") %}
  <w:keepNext/><w:keepLines/><w:numPr><w:numId w:val="1"/></w:numPr><w:pBdr>{{ border("bottom", accent, 12, 2) }}</w:pBdr>
  {{ space(400, 160) }}<w:outlineLvl w:val="0"/>
{% endcall %}
{% call paragraph("Heading2", "heading 2", font(20, accent, bold=true), next="BodyText") %}
  <w:keepNext/><w:keepLines/>{{ space(220, 80) }}<w:outlineLvl w:val="1"/>
{% endcall %}
{% call paragraph("Heading3", "heading 3", font(bold=true), next="BodyText") %}
  <w:keepNext/><w:keepLines/>{{ space(180, 60) }}<w:outlineLvl w:val="2"/>
{% endcall %}
{% call paragraph("TOCHeading", "TOC Heading", font(20, accent, bold=true)) %}<w:keepNext/>{{ space(220, 80) }}{% endcall %}
{% call paragraph("TOC1", "toc 1") %}
  <w:tabs><w:tab w:val="left" w:pos="440"/><w:tab w:val="right" w:leader="dot" w:pos="10200"/></w:tabs>{{ space(0, 30) }}
{% endcall %}
{% call paragraph("ListBullet", "List Bullet") %}<w:numPr><w:numId w:val="2"/></w:numPr>{{ space(40, 40) }}{% endcall %}
{% call paragraph("Caption", "caption", font(17, bold=true), next="BodyText") %}
  <w:keepNext/><w:keepLines/><w:pBdr>{{ border("top", rule, space=3) }}</w:pBdr>{{ space(160, 80) }}
{% endcall %}
{% call paragraph("Picture", "Picture", custom=true) %}{{ space(60, 100) }}<w:jc w:val="center"/>{% endcall %}
{% call paragraph("Fact", "Fact", custom=true) %}{{ space(20, 20) }}<w:ind w:left="2400" w:hanging="2400"/>{% endcall %}
{% call paragraph("Header", "header", font(17, quiet)) %}{{ space(0, 160) }}{% endcall %}
{% call paragraph("Footer", "footer", font(15, quiet)) %}{% endcall %}
{% call paragraph("TableText", "Table Text", font(16), custom=true) %}{% endcall %}
{% call paragraph("TableHeading", "Table Heading", font(0, accent, bold=true), "TableText", custom=true) %}<w:keepNext/>{% endcall %}
{% call paragraph("TableMuted", "Table Muted", font(0, quiet), "TableText", custom=true) %}{% endcall %}
{% call paragraph("TableGap", "Table Gap", font(14), custom=true) %}{% endcall %}

{% call character("Strong", "Strong", custom=false) %}{{ font(bold=true) }}{% endcall %}
{% call character("Hyperlink", "Hyperlink", custom=false) %}{{ font(0, accent) }}<w:u w:val="single"/>{% endcall %}
{% call character("Quiet", "Quiet") %}{{ font(0, quiet) }}{% endcall %}
{% call character("Code", "Code") %}
  <w:rFonts w:ascii="Courier New" w:hAnsi="Courier New" w:cs="Courier New"/><w:noProof/>{{ font(15) }}
{% endcall %}
{% for tone, look in looks.items() %}
{% call paragraph("Frame" ~ tone | title, "Frame " ~ tone | title, base="BodyText", next="BodyText", custom=true) %}
  <w:keepLines/>
  <w:pBdr>{% for side in ("top", "left", "bottom", "right") %}{{ border(side, look.line, 36 if side == "left" else 4, 4) }}{% endfor %}</w:pBdr>
  {{ space(140, 140) }}<w:ind w:left="170" w:right="90"/>
{% endcall %}
{% call character("Badge" ~ tone | title, "Badge " ~ tone | title) %}
  {{ font(0, "FFFFFF" if tone == "bad" else "", bold=tone != "neutral") }}
  <w:shd w:val="clear" w:color="auto" w:fill="{{ look.line if tone == 'bad' else look.tint }}"/>
{% endcall %}
{% endfor %}

{{ table("ReportTable", "Report Table", ("top", "bottom", "insideH")) }}
{{ table("ReportGrid", "Report Grid", ("top", "left", "bottom", "right", "insideH", "insideV")) }}
</w:styles>
