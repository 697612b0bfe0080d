<defs>
<pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
<rect width="5" height="5" fill="#e3e6ea"></rect>
<rect width="1.6" height="5" fill="#7a8491"></rect>
</pattern>
<pattern id="stripes" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(-45)">
<rect width="5" height="5" fill="#ffe3c2"></rect>
<rect width="1.6" height="5" fill="#f0a04b"></rect>
</pattern>
</defs>
