@import gearbox.report.Page
@param Page page
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${page.title()}</title>
@template.style()
</head>
<body>
<header>
<h1>${page.title()}</h1>
<p>${page.subtitle()}</p>
@if(page.sections().size() > 3)
<nav>
@for(int i = 0; i < page.sections().size(); i++)
<a href="#section-${i + 1}">${page.sections().get(i).heading()}</a>
@endfor
</nav>
@endif
</header>
<main>
@for(int i = 0; i < page.sections().size(); i++)
<section id="section-${i + 1}">
<h2>${page.sections().get(i).heading()}</h2>
@for(var block : page.sections().get(i).blocks())
@template.block(block)
@endfor
</section>
@endfor
</main>
</body>
</html>
