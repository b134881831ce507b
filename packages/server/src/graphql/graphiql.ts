import type { Reply } from "../http/reply.js";

const CDN = "https://unpkg.com";

export const GRAPHIQL: Reply = {
  status: 200,
  type: "text/html; charset=utf-8",
  body: `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>GraphiQL</title>
    <link rel="stylesheet" href="${CDN}/graphiql@3.8.3/graphiql.min.css" />
  </head>
  <body style="margin: 0">
    <div id="editor" style="height: 100dvh">Loading GraphiQL</div>
    <script crossorigin src="${CDN}/react@18.3.1/umd/react.production.min.js"></script>
    <script crossorigin src="${CDN}/react-dom@18.3.1/umd/react-dom.production.min.js"></script>
    <script crossorigin src="${CDN}/graphiql@3.8.3/graphiql.min.js"></script>
    <script>
      const fetcher = GraphiQL.createFetcher({ url: location.pathname });
      const query = new URLSearchParams(location.search).get("query") ?? undefined;
      ReactDOM.createRoot(document.getElementById("editor")).render(React.createElement(GraphiQL, { fetcher, query }));
    </script>
  </body>
</html>
`,
};
