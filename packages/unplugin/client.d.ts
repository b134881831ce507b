declare module "*.bridge" {
  const document: import("@bridgelang/core").BridgeDocument;
  export default document;
}
