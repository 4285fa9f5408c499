declare module 'virtual:assets' {
  const assets: Record<'styles' | 'search' | 'record' | 'hours' | 'desk', string> & { devOrigin?: string };
  export default assets;
}
