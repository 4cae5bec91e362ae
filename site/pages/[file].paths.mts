import { linkedFiles } from '../build/pages';

export default {
  paths: () => [...linkedFiles()].map(([file, content]) => ({ params: { file }, content })),
};
