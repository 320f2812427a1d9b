import { create } from 'zustand';

export type CourseDialog = 'gallery' | 'glossary' | 'write';

export const useCourseDialog = create<{ open?: CourseDialog }>(() => ({}));

export function openCourseDialog(open: CourseDialog): void {
  useCourseDialog.setState({ open });
}

export function closeCourseDialog(): void {
  useCourseDialog.setState({ open: undefined });
}
