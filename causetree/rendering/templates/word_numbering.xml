{% set lists = [("decimal", "Heading1", "%1", 560), ("bullet", "ListBullet", "•", 260)] %}
<w:numbering xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
{% for format, style, mark, indent in lists %}
<w:abstractNum w:abstractNumId="{{ loop.index }}">
  <w:multiLevelType w:val="singleLevel"/>
  <w:lvl w:ilvl="0">
    <w:start w:val="1"/><w:numFmt w:val="{{ format }}"/><w:pStyle w:val="{{ style }}"/>
    <w:lvlText w:val="{{ mark }}"/><w:lvlJc w:val="left"/>
    <w:pPr><w:ind w:left="{{ indent }}" w:hanging="{{ indent }}"/></w:pPr>
  </w:lvl>
</w:abstractNum>
{% endfor %}
{% for _ in lists %}
<w:num w:numId="{{ loop.index }}"><w:abstractNumId w:val="{{ loop.index }}"/></w:num>
{% endfor %}
</w:numbering>
